package org.struclus.chemistry.prepare;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;
import static org.struclus.chemistry.cdk.CdkMolecules.order;
import static org.struclus.chemistry.prepare.ChargeNormalizer.valence;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Settles on one drawing for the bonds that some draw as double and others as a pair of charges:
 * S=O and P=O, ylides, azides, diazo groups and isocyanides.
 */
public final class PolarBonds {
  private PolarBonds() {}

  /** Call it after {@link ChargeNormalizer#separate}. */
  public static void apply(IAtomContainer container) {
    for (IAtom atom : container.atoms()) {
      if (charge(atom) > 0) {
        closeCharges(atom);
        cumulate(atom);
        chargeOxygen(atom);
      } else if (element(atom) == IAtom.C && atom.getBondCount() == 1) {
        chargeIsocyanide(atom);
      }
    }
  }

  private static void closeCharges(IAtom cation) {
    while (charge(cation) > 0 && hasRoom(cation)) {
      IBond bond = toAnion(cation);
      if (bond == null) {
        break;
      }
      IAtom anion = bond.getOther(cation);
      bond.setOrder(order(order(bond) + 1));
      anion.setFormalCharge(charge(anion) + 1);
      cation.setFormalCharge(charge(cation) - 1);
    }
    // Force fields give a sulfoxide's sulfur the charge of a sulfone's.
    if (element(cation) == IAtom.S && charge(cation) == 2 && valence(cation) == 4) {
      cation.setFormalCharge(cation.getBondCount() < 4 ? 0 : 2);
    }
  }

  private static boolean hasRoom(IAtom cation) {
    return switch (element(cation)) {
      case IAtom.C, IAtom.N -> valence(cation) < 4;
      case IAtom.P, IAtom.As, IAtom.Sb -> valence(cation) < 5;
      case IAtom.S, IAtom.Se, IAtom.Te -> valence(cation) < 6;
      case IAtom.Cl, IAtom.Br, IAtom.I -> valence(cation) < 7;
      default -> false;
    };
  }

  /** Returns the single bond to the anion that most readily takes a double bond. */
  private static @Nullable IBond toAnion(IAtom cation) {
    IBond best = null;
    int bestRank = 0;
    for (IBond bond : cation.bonds()) {
      IAtom other = bond.getOther(cation);
      int rank = order(bond) == 1 && charge(other) < 0 ? readiness(element(other)) : 0;
      if (rank > bestRank) {
        best = bond;
        bestRank = rank;
      }
    }
    return best;
  }

  static int readiness(int element) {
    return switch (element) {
      case IAtom.O -> 5;
      case IAtom.S -> 4;
      case IAtom.Se -> 3;
      case IAtom.N -> 2;
      case IAtom.C -> 1;
      default -> 0;
    };
  }

  /** Rewrites {@code [X-][N+]#N} as {@code X=[N+]=[N-]}. */
  private static void cumulate(IAtom centre) {
    if (element(centre) != IAtom.N || centre.getBondCount() != 2) {
      return;
    }
    IBond single = toAnion(centre);
    for (IBond triple : centre.bonds()) {
      IAtom end = triple.getOther(centre);
      if (single != null
          && element(single.getOther(centre)) <= IAtom.N
          && order(triple) == 3
          && element(end) == IAtom.N
          && charge(end) == 0) {
        single.getOther(centre).setFormalCharge(0);
        single.setOrder(IBond.Order.DOUBLE);
        triple.setOrder(IBond.Order.DOUBLE);
        end.setFormalCharge(-1);
      }
    }
  }

  /** Rewrites {@code [C-][N+]=O} as the N-oxide {@code C=[N+][O-]}. */
  private static void chargeOxygen(IAtom centre) {
    IBond single = element(centre) == IAtom.N ? toAnion(centre) : null;
    if (single == null || element(single.getOther(centre)) > IAtom.N) {
      return;
    }
    for (IBond oxo : centre.bonds()) {
      IAtom oxygen = oxo.getOther(centre);
      if (order(oxo) == 2 && element(oxygen) == IAtom.O && charge(oxygen) == 0) {
        single.getOther(centre).setFormalCharge(0);
        single.setOrder(IBond.Order.DOUBLE);
        oxo.setOrder(IBond.Order.SINGLE);
        oxygen.setFormalCharge(-1);
        return;
      }
    }
  }

  /** Rewrites {@code N=[C]} and {@code N#[C]} as {@code [N+]#[C-]}. */
  private static void chargeIsocyanide(IAtom carbon) {
    IBond bond = carbon.bonds().iterator().next();
    IAtom nitrogen = bond.getOther(carbon);
    if (order(bond) > 1
        && carbon.getImplicitHydrogenCount() == 0
        && element(nitrogen) == IAtom.N
        && valence(nitrogen) == order(bond) + 1) {
      bond.setOrder(IBond.Order.TRIPLE);
      carbon.setFormalCharge(-1);
      nitrogen.setFormalCharge(1);
    }
  }
}
