package org.struclus.chemistry.cdk;

import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.StructureException;

/** Translates between {@link Molecule} and CDK's atom containers. */
public final class CdkMolecules {
  private CdkMolecules() {}

  public static IAtomContainer empty() {
    return SilentChemObjectBuilder.getInstance().newAtomContainer();
  }

  /** Returns a container with the same atoms in the same order. */
  public static IAtomContainer of(Molecule molecule) {
    IAtomContainer container = empty();
    for (Molecule.Atom atom : molecule.atoms()) {
      container.newAtom(atom.atomicNumber(), atom.hydrogens()).setFormalCharge(atom.charge());
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      IAtom from = container.getAtom(bond.from());
      IAtom to = container.getAtom(bond.to());
      if (from.getBond(to) != null) {
        throw new StructureException("two bonds join the same two atoms");
      }
      container.newBond(from, to, order(bond.order())).setIsAromatic(bond.aromatic());
    }
    Kekule.assign(container);
    return container;
  }

  /** Returns the molecule, with plain hydrogen atoms turned into their neighbours' counts. */
  public static Molecule toMolecule(IAtomContainer container) {
    Molecule.Builder molecule = Molecule.builder();
    int[] positions = new int[container.getAtomCount()];
    for (IAtom atom : container.atoms()) {
      positions[atom.getIndex()] =
          isPlainHydrogen(atom)
              ? -1
              : molecule.addAtom(
                  ElementSymbols.of(element(atom)),
                  charge(atom),
                  hydrogens(atom),
                  atom.isAromatic());
    }
    for (IBond bond : container.bonds()) {
      int from = positions[bond.getBegin().getIndex()];
      int to = positions[bond.getEnd().getIndex()];
      if (from >= 0 && to >= 0) {
        molecule.addBond(from, to, order(bond), bond.isAromatic());
      }
    }
    return molecule.build();
  }

  public static int element(IAtom atom) {
    Integer number = atom.getAtomicNumber();
    return number == null ? 0 : number;
  }

  public static int charge(IAtom atom) {
    Integer charge = atom.getFormalCharge();
    return charge == null ? 0 : charge;
  }

  /** Returns 1, 2 or 3, or 0 for any other bond. */
  public static int order(IBond bond) {
    IBond.Order order = bond.getOrder();
    return order == null || order.numeric() > 3 ? 0 : order.numeric();
  }

  public static IBond.Order order(int order) {
    return switch (order) {
      case 1 -> IBond.Order.SINGLE;
      case 2 -> IBond.Order.DOUBLE;
      case 3 -> IBond.Order.TRIPLE;
      default -> IBond.Order.UNSET;
    };
  }

  /** Tells a hydrogen that a count can stand for from a proton, a hydride, a bridge or H2. */
  public static boolean isPlainHydrogen(IAtom atom) {
    if (element(atom) != 1
        || atom.getBondCount() != 1
        || charge(atom) != 0
        || atom.getImplicitHydrogenCount() != 0) {
      return false;
    }
    IBond bond = atom.bonds().iterator().next();
    return order(bond) == 1 && element(bond.getOther(atom)) != 1;
  }

  private static int hydrogens(IAtom atom) {
    int count = atom.getImplicitHydrogenCount();
    for (IBond bond : atom.bonds()) {
      count += isPlainHydrogen(bond.getOther(atom)) ? 1 : 0;
    }
    return count;
  }
}
