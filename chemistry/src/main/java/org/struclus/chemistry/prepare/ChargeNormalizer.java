package org.struclus.chemistry.prepare;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;
import static org.struclus.chemistry.cdk.CdkMolecules.order;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.AttachedHydrogens;

/** Settles on one drawing for the groups that chemists draw with or without charges. */
public final class ChargeNormalizer {
  private ChargeNormalizer() {}

  /**
   * Rewrites five-valent nitrogen with separated charges: nitro groups, N-oxides and nitrones, and
   * likewise azides and diazo groups.
   */
  public static void separate(IAtomContainer container) {
    for (IAtom atom : container.atoms()) {
      if (element(atom) == IAtom.N && charge(atom) == 0 && valence(atom) == 5) {
        IBond bond = terminalBond(atom, IAtom.O, 2);
        bond = bond != null ? bond : terminalBond(atom, IAtom.N, 3);
        if (bond != null) {
          bond.setOrder(order(order(bond) - 1));
          atom.setFormalCharge(1);
          bond.getOther(atom).setFormalCharge(-1);
        }
      }
    }
  }

  /** Turns a salt drawn with a bond, such as {@code CC(=O)O[Na]}, into its ions. */
  public static void ioniseSalts(IAtomContainer container) {
    for (IAtom metal : container.atoms()) {
      // With more bonds it is the centre of a complex.
      if (isIonic(element(metal), IAtom.O) && metal.getBondCount() <= 2) {
        List<IBond> bonds = new ArrayList<>();
        metal.bonds().forEach(bonds::add);
        for (IBond bond : bonds) {
          IAtom anion = bond.getOther(metal);
          if (isIonic(element(metal), element(anion))) {
            anion.setFormalCharge(charge(anion) - order(bond));
            container.removeBond(bond);
          }
        }
      }
    }
  }

  /** Takes the proton off each protonated nitrogen, which would keep its ring from aromaticity. */
  public static void deprotonate(IAtomContainer container) {
    for (IAtom atom : container.atoms()) {
      if (element(atom) == IAtom.N
          && charge(atom) == 1
          && !isLigand(atom)
          && AttachedHydrogens.move(container, atom, null)) {
        atom.setFormalCharge(0);
      }
    }
  }

  /** On a metal, the charge stands for a coordination bond and not for a proton. */
  static boolean isLigand(IAtom atom) {
    for (IBond bond : atom.bonds()) {
      if (Elements.isMetal(element(bond.getOther(atom)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isIonic(int metal, int partner) {
    return switch (metal) {
      case IAtom.Li, IAtom.Na, IAtom.K, IAtom.Rb, IAtom.Cs ->
          partner == IAtom.O || partner == IAtom.N || partner == IAtom.S;
      // Not to nitrogen: chlorophyll keeps its magnesium.
      case IAtom.Mg, IAtom.Ca, IAtom.Sr, IAtom.Ba -> partner == IAtom.O;
      default -> false;
    };
  }

  private static @Nullable IBond terminalBond(IAtom atom, int element, int order) {
    for (IBond bond : atom.bonds()) {
      IAtom other = bond.getOther(atom);
      if (order(bond) == order
          && element(other) == element
          && charge(other) == 0
          && valence(other) == order) {
        return bond;
      }
    }
    return null;
  }

  static int valence(IAtom atom) {
    int valence = atom.getImplicitHydrogenCount();
    for (IBond bond : atom.bonds()) {
      valence += order(bond);
    }
    return valence;
  }
}
