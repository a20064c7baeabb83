package org.struclus.chemistry.cdk;

import java.util.ArrayList;
import java.util.List;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Perceives aromaticity afresh with CDK's Daylight model.
 *
 * <p>The model looks at all cycles, and a cage or a graphene flake has exponentially many. CDK
 * gives up after a number of steps, with a result that depends on the atom order. So a molecule
 * with many fusion atoms is searched only up to a ring size, which does not.
 */
public final class AromaticRings {
  private static final int MANY_FUSION_ATOMS = 20;
  // Enough for a porphyrin's perimeter, and 2^18 paths stay under CDK's own limit.
  private static final int LARGEST_RING_AMONG_MANY = 18;

  private AromaticRings() {}

  /** Sets the aromatic flags. A bond without an order takes no part and keeps its flag. */
  public static void perceive(IAtomContainer container) {
    List<IBond> orderless = new ArrayList<>();
    for (IBond bond : container.bonds()) {
      if (CdkMolecules.order(bond) == 0) {
        orderless.add(bond);
      }
    }
    orderless.forEach(container::removeBond);
    Cycles.markRingAtomsAndBonds(container);
    Aromaticity.apply(Aromaticity.Model.Daylight, container, largestRing(container));
    for (IBond bond : orderless) {
      container
          .newBond(bond.getBegin(), bond.getEnd(), IBond.Order.UNSET)
          .setIsAromatic(bond.isAromatic());
      if (bond.isAromatic()) {
        bond.getBegin().setIsAromatic(true);
        bond.getEnd().setIsAromatic(true);
      }
    }
  }

  private static int largestRing(IAtomContainer container) {
    int fusionAtoms = 0;
    if (container.getAtomCount() > MANY_FUSION_ATOMS) {
      for (IAtom atom : container.atoms()) {
        fusionAtoms += isFlatFusionAtom(atom) ? 1 : 0;
      }
    }
    return fusionAtoms > MANY_FUSION_ATOMS
        ? LARGEST_RING_AMONG_MANY
        : Math.max(3, container.getAtomCount());
  }

  private static boolean isFlatFusionAtom(IAtom atom) {
    if (atom.getBondCount() != 3 || atom.getImplicitHydrogenCount() != 0) {
      return false;
    }
    for (IBond bond : atom.bonds()) {
      if (!bond.isInRing()) {
        return false;
      }
    }
    return true;
  }
}
