package org.struclus.chemistry.read.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.chemistry.cdk.CdkMolecules;

/**
 * Atoms with open valences, each of which is a dummy in the SMILES. Joining only notes pairs of
 * dummies, so a parser can try many readings and build the atoms of one.
 *
 * @param size the atoms of the SMILES, with the dummies
 * @param open the positions of the dummies that are not joined yet
 * @param joined those of the others, in pairs. Two pairs between two atoms make a double bond
 * @param oneCentre whether all open valences of a unit are on one atom
 */
record OpenFragment(
    String smiles, int size, List<Integer> open, List<Integer> joined, boolean oneCentre) {
  static final OpenFragment EMPTY = new OpenFragment("", 0, List.of(), List.of(), true);

  /**
   * Stands in for the bond out of a pair of brackets, until it is taken off by {@link #without}.
   */
  static final OpenFragment BARE_VALENCE = new OpenFragment("*", 1, List.of(0), List.of(), true);

  static OpenFragment of(String smiles) {
    IAtomContainer atoms = parse(smiles);
    List<Integer> open =
        IntStream.range(0, atoms.getAtomCount())
            .filter(atom -> CdkMolecules.element(atoms.getAtom(atom)) == 0)
            .boxed()
            .toList();
    long centres = open.stream().map(dummy -> holder(atoms.getAtom(dummy))).distinct().count();
    return new OpenFragment(smiles, atoms.getAtomCount(), open, List.of(), centres == 1);
  }

  /** Returns the far end of a label's bond. It stays a dummy, with this number as its map index. */
  static OpenFragment farEnd(int number, int order) {
    List<Integer> open = IntStream.rangeClosed(1, order).boxed().toList();
    return new OpenFragment(
        "[*:" + number + "]" + "(*)".repeat(order), order + 1, open, List.of(), true);
  }

  /** Adds the other's atoms, and joins its first open valences to as many first ones of this. */
  OpenFragment join(OpenFragment other, int bonds) {
    List<Integer> pairs = new ArrayList<>(joined);
    other.joined.forEach(dummy -> pairs.add(size + dummy));
    for (int i = 0; i < bonds; i++) {
      pairs.add(open.get(i));
      pairs.add(size + other.open.get(i));
    }
    List<Integer> left = new ArrayList<>(open.subList(bonds, open.size()));
    other.open.stream().skip(bonds).forEach(dummy -> left.add(size + dummy));
    String both = size == 0 ? other.smiles : smiles + "." + other.smiles;
    return new OpenFragment(both, size + other.size, left, pairs, true);
  }

  /** Takes off a bare valence, which is the first or the last atom, and opens its partner again. */
  OpenFragment without(int bare) {
    List<Integer> pairs = new ArrayList<>(joined);
    int pair = pairs.indexOf(bare) & ~1;
    int partner = pairs.remove(pair) + pairs.remove(pair) - bare;
    int shift = bare == 0 ? 1 : 0;
    pairs.replaceAll(dummy -> dummy - shift);
    String rest = bare == 0 ? smiles.substring(2) : smiles.substring(0, smiles.length() - 2);
    return new OpenFragment(rest, size - 1, List.of(partner - shift), pairs, true);
  }

  /** Builds the atoms, in a Kekulé form. */
  IAtomContainer build() {
    IAtomContainer atoms = parse(smiles);
    List<IAtom> dummies = joined.stream().map(atoms::getAtom).toList();
    for (int i = 0; i < dummies.size(); i += 2) {
      IAtom from = holder(dummies.get(i));
      IAtom to = holder(dummies.get(i + 1));
      IBond bond = from.getBond(to);
      if (bond == null) {
        atoms.newBond(from, to, IBond.Order.SINGLE);
      } else {
        bond.setOrder(CdkMolecules.order(CdkMolecules.order(bond) + 1));
      }
    }
    dummies.forEach(atoms::removeAtom);
    atoms.atoms().forEach(atom -> atom.setIsAromatic(false));
    atoms.bonds().forEach(bond -> bond.setIsAromatic(false));
    return atoms;
  }

  /** Returns the atom that a dummy is on. */
  private static IAtom holder(IAtom dummy) {
    return dummy.bonds().iterator().next().getOther(dummy);
  }

  private static IAtomContainer parse(String smiles) {
    try {
      return new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    } catch (InvalidSmilesException e) {
      throw new IllegalStateException("the abbreviation " + smiles + " is not valid", e);
    }
  }
}
