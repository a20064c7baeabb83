package org.struclus.chemistry.read;

import static org.struclus.chemistry.cdk.CdkMolecules.element;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.Kekule;

/**
 * Gives their meaning to a molblock's aromatic, query and coordination bonds, which were read as
 * single bonds.
 */
final class MolblockBonds {
  private static final int AROMATIC = 4;
  private static final int ANY = 8;
  private static final int HYDROGEN_BOND = 10;
  // The key of an orderless bond's type. A property outlasts the copying of atoms and bonds.
  private static final String TYPE = "struclus.orderless";

  private MolblockBonds() {}

  /** Tells a bond that has no order. It is left single, so that it can be written. */
  static boolean isOrderless(IBond bond) {
    return bond.getProperty(TYPE) != null;
  }

  static boolean isHydrogenBond(IBond bond) {
    return Integer.valueOf(HYDROGEN_BOND).equals(bond.getProperty(TYPE));
  }

  /**
   * Returns whether the former rule may put a ring's hydrogens elsewhere.
   *
   * @param withHydrogen the aromatic atoms that the file gives one
   */
  static boolean restore(
      IAtomContainer container,
      MolblockCleaner table,
      Set<IAtom> withHydrogen,
      boolean formerRule) {
    List<IBond> orderless = new ArrayList<>();
    List<IBond> coordinating = new ArrayList<>();
    Cycles.markRingAtomsAndBonds(container);
    for (IBond bond : container.bonds()) {
      int type = table.bondType(bond.getIndex());
      if (type == AROMATIC) {
        bond.setOrder(IBond.Order.UNSET);
        bond.setIsAromatic(true);
      } else if (!MolblockCleaner.isPlain(type)) {
        orderless.add(bond);
        if (type == 0 || type > ANY || (type == ANY && touchesMetal(bond))) {
          bond.setOrder(IBond.Order.UNSET);
          coordinating.add(bond);
        }
      }
    }
    for (IBond bond : coordinating) {
      OrderlessBonds.fillValence(bond.getBegin());
      OrderlessBonds.fillValence(bond.getEnd());
    }
    boolean corrected = kekulise(container, withHydrogen, formerRule, orderless);
    for (IBond bond : orderless) {
      bond.setOrder(IBond.Order.SINGLE);
      bond.setProperty(TYPE, table.bondType(bond.getIndex()));
    }
    return corrected;
  }

  private static boolean kekulise(
      IAtomContainer container,
      Set<IAtom> withHydrogen,
      boolean formerRule,
      List<IBond> orderless) {
    boolean corrected = false;
    BitSet seen = new BitSet();
    for (IBond bond : container.bonds()) {
      if (Kekule.isOpen(bond) && !seen.get(bond.getBegin().getIndex())) {
        BitSet system = Kekule.systemOf(bond.getBegin());
        seen.or(system);
        corrected |= new RingHydrogens(container, system, formerRule).place(withHydrogen);
      }
    }
    // Only a ring without a Kekulé form stays aromatic.
    for (IBond bond : container.bonds()) {
      if (Kekule.isOpen(bond)) {
        bond.setOrder(IBond.Order.SINGLE);
        if (bond.isInRing()) {
          bond.getBegin().setIsAromatic(true);
          bond.getEnd().setIsAromatic(true);
          continue;
        }
        orderless.add(bond);
      }
      bond.setIsAromatic(false);
    }
    return corrected;
  }

  private static boolean touchesMetal(IBond bond) {
    return Elements.isMetal(element(bond.getBegin())) || Elements.isMetal(element(bond.getEnd()));
  }
}
