package org.struclus.schema;

import java.util.Arrays;
import org.struclus.chemistry.Molecule;
import org.struclus.graph.Hashing;

/**
 * A hash of a molecule's atoms and bonds in whatever order. An import stores it, so that a reader
 * can tell whether they were edited since. Its values are part of the stored format.
 */
public final class AtomsChecksum {
  // Each round makes an atom's hash see one bond further.
  private static final int MOST_ROUNDS = 24;

  private AtomsChecksum() {}

  public static long of(Molecule molecule) {
    long[] hashes = molecule.atoms().stream().mapToLong(AtomsChecksum::hash).toArray();
    long[] next = new long[hashes.length];
    Molecule.Bond[] bonds = molecule.bonds().toArray(new Molecule.Bond[0]);
    for (int round = Math.min(MOST_ROUNDS, hashes.length / 2); round > 0; round--) {
      System.arraycopy(hashes, 0, next, 0, hashes.length);
      for (Molecule.Bond bond : bonds) {
        next[bond.from()] += Hashing.mix(bond.order(), hashes[bond.to()]);
        next[bond.to()] += Hashing.mix(bond.order(), hashes[bond.from()]);
      }
      System.arraycopy(next, 0, hashes, 0, hashes.length);
    }
    return Arrays.stream(hashes).map(Hashing::mix).sum();
  }

  private static long hash(Molecule.Atom atom) {
    return Hashing.mix(Hashing.mix(atom.atomicNumber(), atom.charge()), atom.hydrogens());
  }
}
