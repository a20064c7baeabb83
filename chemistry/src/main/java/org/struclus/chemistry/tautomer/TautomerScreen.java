package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;
import static org.struclus.chemistry.cdk.CdkMolecules.order;

import java.util.BitSet;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.AttachedHydrogens;

/**
 * Finds the few atoms around which a search is needed. Amides, acids, ketones and amines on
 * aromatic rings, drawn as usual, need none.
 */
final class TautomerScreen {
  private TautomerScreen() {}

  static BitSet restlessAtoms(IAtomContainer container) {
    BitSet restless = new BitSet();
    for (IBond bond : container.bonds()) {
      if (order(bond) == 2 && !bond.isAromatic() && isUnsettled(bond)) {
        restless.set(bond.getBegin().getIndex());
        restless.set(bond.getEnd().getIndex());
      }
    }
    for (IAtom atom : container.atoms()) {
      if (element(atom) != IAtom.C && isRestless(atom)) {
        restless.set(atom.getIndex());
      }
    }
    return restless;
  }

  private static boolean isUnsettled(IBond bond) {
    IAtom first = bond.getBegin();
    IAtom second = bond.getEnd();
    if (element(first) != IAtom.O && element(second) != IAtom.O) {
      return true;
    }
    IAtom centre = element(first) == IAtom.O ? second : first;
    return switch (element(centre)) {
      case IAtom.C -> centre.isInRing() || charge(bond.getOther(centre)) != 0;
      case IAtom.N -> charge(centre) == 0;
      default -> false;
    };
  }

  private static boolean isRestless(IAtom hetero) {
    if (hetero.isAromatic()) {
      return charge(hetero) != 0 || AttachedHydrogens.count(hetero) > 0;
    }
    if (element(hetero) == IAtom.N || AttachedHydrogens.count(hetero) == 0) {
      return false;
    }
    for (IBond bond : hetero.bonds()) {
      IAtom bearer = bond.getOther(hetero);
      if (bearer.isAromatic() || (element(hetero) != IAtom.O && element(bearer) == IAtom.C)) {
        return true;
      }
    }
    return false;
  }
}
