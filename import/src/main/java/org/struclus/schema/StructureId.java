package org.struclus.schema;

import java.util.Arrays;
import java.util.List;
import org.struclus.chemistry.Molecule;
import org.struclus.graph.Hashing;

/**
 * An id for a molecule that came without one, the same however its structure is spelled.
 *
 * <p>It is a Weisfeiler-Lehman hash of elements and hydrogen counts, which between them fix the
 * bond orders. Stereoisomers and isotopologues share it, and are told apart by a suffix like any
 * others. These ids are stored, so the hash must never change.
 */
public final class StructureId {
  private static final int MAX_ROUNDS = 64;

  private StructureId() {}

  public static String of(Molecule molecule) {
    List<Molecule.Atom> atoms = molecule.atoms();
    long[] colours =
        atoms.stream()
            .mapToLong(atom -> Hashing.mix(Hashing.mix(0, atom.atomicNumber()), atom.hydrogens()))
            .toArray();
    for (int round = Math.min(MAX_ROUNDS, atoms.size()); round > 0; round--) {
      long[] next = Arrays.stream(colours).map(colour -> Hashing.mix(1, colour)).toArray();
      for (Molecule.Bond bond : molecule.bonds()) {
        next[bond.from()] += Hashing.mix(2, colours[bond.to()]);
        next[bond.to()] += Hashing.mix(2, colours[bond.from()]);
      }
      colours = next;
    }
    int charge = atoms.stream().mapToInt(Molecule.Atom::charge).sum();
    return "%016x".formatted(Hashing.mix(Arrays.stream(colours).sum(), charge));
  }
}
