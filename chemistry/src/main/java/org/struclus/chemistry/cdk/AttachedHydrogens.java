package org.struclus.chemistry.cdk;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Counts and moves an atom's hydrogens, whether they are a count or atoms of their own. */
public final class AttachedHydrogens {
  private AttachedHydrogens() {}

  public static int count(IAtom atom) {
    int count = atom.getImplicitHydrogenCount();
    for (IBond bond : atom.bonds()) {
      count += CdkMolecules.isPlainHydrogen(bond.getOther(atom)) ? 1 : 0;
    }
    return count;
  }

  public static void add(IAtom atom) {
    atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() + 1);
  }

  /**
   * Moves one hydrogen, or returns false if there is none. All atoms keep their places.
   *
   * @param to null to take it away
   */
  public static boolean move(IAtomContainer container, IAtom from, @Nullable IAtom to) {
    if (from.getImplicitHydrogenCount() > 0) {
      from.setImplicitHydrogenCount(from.getImplicitHydrogenCount() - 1);
      if (to != null) {
        add(to);
      }
      return true;
    }
    for (IBond bond : from.bonds()) {
      IAtom hydrogen = bond.getOther(from);
      if (CdkMolecules.isPlainHydrogen(hydrogen)) {
        container.removeBond(bond);
        if (to != null) {
          container.newBond(to, hydrogen, IBond.Order.SINGLE);
        }
        return true;
      }
    }
    return false;
  }
}
