package org.struclus.chemistry.read;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.Kekule;

/**
 * Gives their meaning to a molblock's aromatic, query and coordination bonds, which were read as
 * single bonds.
 *
 * <p>Bond type 4 does not say which nitrogen of a ring has the hydrogen. Unless the file marks it,
 * the fewest atoms that allow a Kekulé form get one, the earliest first. The search is bounded.
 */
public final class MolblockBonds {
  private static final int AROMATIC = 4;
  private static final int ANY = 8;
  private static final int MAX_TRIES = 500;

  private final IAtomContainer container;
  private final BitSet system;
  private final List<IAtom> donors = new ArrayList<>();
  private int tries;

  private MolblockBonds(IAtomContainer container, BitSet system) {
    this.container = container;
    this.system = system;
  }

  /** Returns the bonds that have no order. They are left single, so that they can be written. */
  public static List<IBond> restore(IAtomContainer container, MolblockCleaner table) {
    List<IBond> orderless = new ArrayList<>();
    if (!table.hasSpecialBonds()) {
      return orderless;
    }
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
    kekulise(container, table, orderless);
    orderless.forEach(bond -> bond.setOrder(IBond.Order.SINGLE));
    return orderless;
  }

  private static void kekulise(
      IAtomContainer container, MolblockCleaner table, List<IBond> orderless) {
    BitSet seen = new BitSet();
    for (IBond bond : container.bonds()) {
      if (Kekule.isOpen(bond) && !seen.get(bond.getBegin().getIndex())) {
        BitSet system = Kekule.systemOf(bond.getBegin());
        seen.or(system);
        new MolblockBonds(container, system).placeHydrogens(table);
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
  }

  private void placeHydrogens(MolblockCleaner table) {
    // So far each atom has the hydrogens of single bonds: one too many if it takes a double bond.
    for (IAtom atom : system.stream().mapToObj(container::getAtom).toList()) {
      if (atom.getImplicitHydrogenCount() > 0 && !table.hasHydrogen(atom.getIndex())) {
        addHydrogens(atom, -1);
        if (element(atom) != IAtom.C || charge(atom) != 0) {
          donors.add(atom);
        }
      }
    }
    for (int count = 0; count <= donors.size() && tries < MAX_TRIES; count++) {
      if (tryWith(count, 0)) {
        return;
      }
    }
  }

  private boolean tryWith(int hydrogens, int from) {
    if (hydrogens == 0) {
      tries++;
      return Kekule.assign(container, system);
    }
    for (int i = from; i <= donors.size() - hydrogens && tries < MAX_TRIES; i++) {
      addHydrogens(donors.get(i), 1);
      if (tryWith(hydrogens - 1, i + 1)) {
        return true;
      }
      addHydrogens(donors.get(i), -1);
    }
    return false;
  }

  private static void addHydrogens(IAtom atom, int count) {
    atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() + count);
  }

  private static boolean touchesMetal(IBond bond) {
    return Elements.isMetal(element(bond.getBegin())) || Elements.isMetal(element(bond.getEnd()));
  }
}
