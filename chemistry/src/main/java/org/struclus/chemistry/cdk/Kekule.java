package org.struclus.chemistry.cdk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Gives orders to aromatic bonds that have none. Each aromatic system is taken alone, so that one
 * without a Kekulé form keeps its bonds as they are and spoils no other.
 */
public final class Kekule {
  private Kekule() {}

  public static void assign(IAtomContainer container) {
    BitSet seen = new BitSet();
    for (IBond bond : container.bonds()) {
      if (isOpen(bond) && !seen.get(bond.getBegin().getIndex())) {
        BitSet system = systemOf(bond.getBegin());
        seen.or(system);
        assign(container, system);
      }
    }
  }

  /** Gives orders to one system, or changes nothing and returns false. */
  public static boolean assign(IAtomContainer container, BitSet system) {
    IAtomContainer copy = CdkMolecules.empty();
    for (IAtom atom : container.atoms()) {
      IAtom twin = copy.newAtom(CdkMolecules.element(atom), atom.getImplicitHydrogenCount());
      twin.setFormalCharge(CdkMolecules.charge(atom));
      twin.setIsAromatic(system.get(atom.getIndex()));
    }
    List<IBond> open = new ArrayList<>();
    List<IBond> twins = new ArrayList<>();
    for (IBond bond : container.bonds()) {
      IAtom from = copy.getAtom(bond.getBegin().getIndex());
      IAtom to = copy.getAtom(bond.getEnd().getIndex());
      if (isOpen(bond) && from.isAromatic()) {
        open.add(bond);
        twins.add(copy.newBond(from, to, IBond.Order.UNSET));
      } else {
        // As hydrogens, the other bonds use up valence and cannot be made double.
        from.setImplicitHydrogenCount(from.getImplicitHydrogenCount() + CdkMolecules.order(bond));
        to.setImplicitHydrogenCount(to.getImplicitHydrogenCount() + CdkMolecules.order(bond));
      }
    }
    twins.forEach(twin -> twin.setIsAromatic(true));
    try {
      Kekulization.kekulize(copy);
    } catch (CDKException noKekuleForm) {
      return false;
    }
    for (int i = 0; i < open.size(); i++) {
      open.get(i).setOrder(twins.get(i).getOrder());
    }
    return true;
  }

  public static BitSet systemOf(IAtom start) {
    BitSet system = new BitSet();
    List<IAtom> queue = new ArrayList<>(List.of(start));
    system.set(start.getIndex());
    for (int i = 0; i < queue.size(); i++) {
      for (IBond bond : queue.get(i).bonds()) {
        IAtom next = bond.getOther(queue.get(i));
        if (isOpen(bond) && !system.get(next.getIndex())) {
          system.set(next.getIndex());
          queue.add(next);
        }
      }
    }
    return system;
  }

  public static boolean isOpen(IBond bond) {
    return bond.isAromatic() && CdkMolecules.order(bond) == 0;
  }
}
