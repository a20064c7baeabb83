package org.struclus.chemistry.prepare;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;
import static org.struclus.chemistry.cdk.CdkMolecules.order;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.AttachedHydrogens;

/**
 * Takes protons off cations and gives them to anions. A cation without a proton stays, with the
 * anion beside it, as in a nitro group. So does any charge next to a metal.
 */
public final class NeutralForm {
  private NeutralForm() {}

  public static void apply(IAtomContainer container) {
    List<IAtom> withoutProton = new ArrayList<>();
    for (IAtom atom : container.atoms()) {
      if (charge(atom) > 0 && isAcidOrBase(atom) && !ChargeNormalizer.isLigand(atom)) {
        if (AttachedHydrogens.move(container, atom, null)) {
          atom.setFormalCharge(charge(atom) - 1);
        } else {
          withoutProton.add(atom);
        }
      }
    }
    withoutProton.forEach(cation -> deprotonateBeside(container, cation));
    for (IAtom atom : container.atoms()) {
      if (charge(atom) < 0 && !ChargeNormalizer.isLigand(atom) && takesProton(atom)) {
        while (charge(atom) < 0) {
          AttachedHydrogens.add(atom);
          atom.setFormalCharge(charge(atom) + 1);
        }
      }
    }
  }

  private static void deprotonateBeside(IAtomContainer container, IAtom cation) {
    if (element(cation) == IAtom.N && counterpart(cation) == null) {
      // A protonated N-oxide, nitro group or azide.
      for (IBond bond : cation.bonds()) {
        IAtom end = bond.getOther(cation);
        boolean acidic = element(end) == IAtom.O || (element(end) == IAtom.N && order(bond) == 2);
        if (acidic && charge(end) == 0 && AttachedHydrogens.move(container, end, null)) {
          end.setFormalCharge(-1);
          return;
        }
      }
    }
  }

  private static boolean takesProton(IAtom anion) {
    int doubleBondsBeside = 0;
    int valence = anion.getImplicitHydrogenCount();
    for (IBond bond : anion.bonds()) {
      IAtom other = bond.getOther(anion);
      if (order(bond) == 0 || (charge(other) > 0 && anion.equals(counterpart(other)))) {
        return false;
      }
      valence += order(bond);
      doubleBondsBeside += hasDoubleBondToCarbon(other) ? 1 : 0;
    }
    return switch (element(anion)) {
      // Which carbon of a cyclopentadienide took the proton would depend on the drawing.
      case IAtom.C -> valence == 3 && doubleBondsBeside < 2 && !isCarbonMonoxide(anion);
      case IAtom.N, IAtom.P -> valence - charge(anion) == 3;
      case IAtom.O, IAtom.S, IAtom.Se, IAtom.Te -> valence - charge(anion) == 2;
      case IAtom.F, IAtom.Cl, IAtom.Br, IAtom.I -> valence == 0;
      default -> false;
    };
  }

  private static boolean isCarbonMonoxide(IAtom carbon) {
    return carbon.getBondCount() == 1
        && element(carbon.bonds().iterator().next().getOther(carbon)) == IAtom.O;
  }

  private static boolean hasDoubleBondToCarbon(IAtom atom) {
    for (IBond bond : atom.bonds()) {
      if (order(bond) == 2 && element(bond.getOther(atom)) == IAtom.C) {
        return element(atom) == IAtom.C;
      }
    }
    return false;
  }

  /** Returns the anion beside a cation that keeps its charge: the heaviest, if there are two. */
  private static @Nullable IAtom counterpart(IAtom cation) {
    IAtom best = null;
    for (IBond bond : cation.bonds()) {
      IAtom other = bond.getOther(cation);
      if (charge(other) < 0 && (best == null || element(other) > element(best))) {
        best = other;
      }
    }
    return best;
  }

  private static boolean isAcidOrBase(IAtom atom) {
    return switch (element(atom)) {
      case IAtom.N, IAtom.O, IAtom.P, IAtom.S, IAtom.Se -> true;
      default -> false;
    };
  }
}
