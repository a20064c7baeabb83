package org.struclus.chemistry;

import java.util.ArrayList;
import java.util.List;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.ElementSymbols;

/**
 * A molecule as the store holds it: whole, with its salts, as heavy atoms with hydrogen counts.
 * Stereo and isotopes are not kept. Whatever is invalid is refused with a {@link
 * StructureException}.
 */
public record Molecule(List<Atom> atoms, List<Bond> bonds) {
  /** The most atoms of one molecule. CDK walks rings by recursion, so there has to be a limit. */
  public static final int MAX_ATOMS = 3_000;

  /**
   * An atom.
   *
   * @param element its symbol, or {@code *} for an R group or other dummy
   * @param hydrogens the hydrogens on it that are not atoms of the molecule themselves
   */
  public record Atom(String element, int charge, int hydrogens, boolean aromatic) {
    private static final int MAX_HYDROGENS = 9;

    public Atom {
      element = ElementSymbols.of(ElementSymbols.atomicNumber(element));
      if (hydrogens < 0 || hydrogens > MAX_HYDROGENS) {
        throw new StructureException(
            "an atom has " + hydrogens + " hydrogens; 0 to " + MAX_HYDROGENS + " are allowed");
      }
    }

    public int atomicNumber() {
      return ElementSymbols.atomicNumber(element);
    }
  }

  /**
   * A bond between two positions in {@link #atoms}.
   *
   * @param order 1, 2 or 3 in a Kekulé form, or 0 where there is none
   */
  public record Bond(int from, int to, int order, boolean aromatic) {
    public Bond {
      if (from == to) {
        throw new StructureException("an atom is bonded to itself");
      }
      if (order < 0 || order > 3) {
        throw new StructureException("a bond has the order " + order + "; 0 to 3 are allowed");
      }
    }
  }

  public Molecule {
    atoms = List.copyOf(atoms);
    bonds = List.copyOf(bonds);
    checkSize(atoms.size());
    for (Bond bond : bonds) {
      if (Math.min(bond.from, bond.to) < 0 || Math.max(bond.from, bond.to) >= atoms.size()) {
        throw new StructureException("a bond ends at an atom that is not in the molecule");
      }
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  @Internal
  public static void checkSize(int atomCount) {
    if (atomCount == 0) {
      throw new StructureException("the structure has no atoms");
    }
    if (atomCount > MAX_ATOMS) {
      throw new StructureException(
          "the structure has " + atomCount + " atoms; at most " + MAX_ATOMS + " are allowed");
    }
  }

  /** Collects atoms and bonds. */
  public static final class Builder {
    private final List<Atom> atoms = new ArrayList<>();
    private final List<Bond> bonds = new ArrayList<>();

    private Builder() {}

    /** Adds an atom and returns its position, counted from 0. */
    public int addAtom(String element, int charge, int hydrogens, boolean aromatic) {
      atoms.add(new Atom(element, charge, hydrogens, aromatic));
      return atoms.size() - 1;
    }

    public void addBond(int from, int to, int order, boolean aromatic) {
      bonds.add(new Bond(from, to, order, aromatic));
    }

    public Molecule build() {
      return new Molecule(atoms, bonds);
    }
  }
}
