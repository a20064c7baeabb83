package org.struclus.chemistry.prepare;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;
import static org.struclus.chemistry.cdk.CdkMolecules.order;
import static org.struclus.chemistry.prepare.PolarBonds.readiness;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.AttachedHydrogens;

/**
 * Settles the tautomers around one atom that is no part of a conjugated system: sulfonamides,
 * thiophosphates, phosphites, and cyanamides and their kin.
 */
public final class CentreTautomers {
  private CentreTautomers() {}

  public static void apply(IAtomContainer container) {
    for (IAtom atom : container.atoms()) {
      switch (element(atom)) {
        case IAtom.P, IAtom.S -> {
          if (charge(atom) == 0 && atom.getBondCount() > 2) {
            preferOxo(container, atom);
          }
        }
        case IAtom.N -> {
          if (charge(atom) == 0 && atom.getImplicitHydrogenCount() < 2) {
            preferNitrile(container, atom);
          }
        }
        default -> {}
      }
    }
  }

  private static void preferOxo(IAtomContainer container, IAtom centre) {
    IBond hydroxyl = null;
    IBond weakest = null;
    for (IBond bond : centre.bonds()) {
      IAtom other = bond.getOther(centre);
      int rank = charge(other) == 0 ? readiness(element(other)) : 0;
      if (order(bond) == 2 && rank > 0 && (weakest == null || rank < rankOf(weakest, centre))) {
        weakest = bond;
      } else if (order(bond) == 1
          && rank > readiness(IAtom.N)
          && rank > rankOf(hydroxyl, centre)
          && AttachedHydrogens.count(other) > 0) {
        hydroxyl = bond;
      }
    }
    if (hydroxyl == null) {
      return;
    }
    if (weakest != null && rankOf(weakest, centre) < rankOf(hydroxyl, centre)) {
      AttachedHydrogens.move(container, hydroxyl.getOther(centre), weakest.getOther(centre));
      hydroxyl.setOrder(IBond.Order.DOUBLE);
      weakest.setOrder(IBond.Order.SINGLE);
    } else if (element(centre) == IAtom.P && ChargeNormalizer.valence(centre) == 3) {
      AttachedHydrogens.move(container, hydroxyl.getOther(centre), centre);
      hydroxyl.setOrder(IBond.Order.DOUBLE);
    }
  }

  private static int rankOf(@Nullable IBond bond, IAtom centre) {
    return bond == null ? 0 : readiness(element(bond.getOther(centre)));
  }

  /** Rewrites {@code X=C=[NH]} as {@code [XH]C#N}. */
  private static void preferNitrile(IAtomContainer container, IAtom nitrogen) {
    for (IBond imine : nitrogen.bonds()) {
      IAtom carbon = imine.getOther(nitrogen);
      if (order(imine) != 2 || element(carbon) != IAtom.C || carbon.getBondCount() != 2) {
        continue;
      }
      for (IBond other : carbon.bonds()) {
        IAtom end = other.getOther(carbon);
        if (!end.equals(nitrogen)
            && order(other) == 2
            && charge(end) == 0
            && AttachedHydrogens.move(container, nitrogen, end)) {
          imine.setOrder(IBond.Order.TRIPLE);
          other.setOrder(IBond.Order.SINGLE);
          return;
        }
      }
    }
  }
}
