package org.struclus.search.index;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.struclus.graph.Hashing;
import org.struclus.search.molecule.AtomField;
import org.struclus.search.molecule.IndexedMolecule;

/**
 * A molecule's ECFP4 features (Rogers and Hahn 2010): the surroundings of each atom up to two bonds
 * away, each set of bonds once. They are 32-bit hashes, and are not folded.
 */
public final class Fingerprint {
  private static final int INVARIANTS =
      AtomField.ELEMENT.mask()
          | AtomField.IN_RING.mask()
          | AtomField.HYDROGENS.mask()
          | AtomField.CONNECTIONS.mask()
          | AtomField.CHARGE.mask();

  // Ascending, and without repeats.
  final int[] features;

  private Fingerprint(int[] features) {
    this.features = features;
  }

  public static Fingerprint of(IndexedMolecule molecule) {
    int n = molecule.atomCount();
    // The surroundings of radius r of atom v are at r * n + v, with a hash of their bonds.
    long[] colours = new long[3 * n];
    long[] bonds = new long[3 * n];
    for (int v = 0; v < n; v++) {
      colours[v] = Hashing.mix(molecule.atom(v) & INVARIANTS, molecule.isotope(v));
    }
    for (int at = n; at < 3 * n; at++) {
      int v = at % n;
      long sum = 0;
      for (int arc = molecule.firstArc(v); arc < molecule.endArc(v); arc++) {
        int w = molecule.target(arc);
        sum += Hashing.mix(IndexedMolecule.label(molecule.kind(arc)), colours[at - n - v + w]);
        bonds[at] += at < 2 * n ? bond(v, w) : bonds[n + w] - sharedBonds(molecule, v, w);
      }
      colours[at] = Hashing.mix(colours[at - n], sum);
    }
    int[] features = new int[3 * n];
    int count = 0;
    for (int at = 0; at < 3 * n; at++) {
      if (at < n || isFirstWithItsBonds(molecule, at, colours, bonds)) {
        features[count++] = (int) colours[at];
      }
    }
    IntArrays.unstableSort(features, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      features[distinct] = features[i];
      distinct += i + 1 == count || features[i] != features[i + 1] ? 1 : 0;
    }
    return new Fingerprint(Arrays.copyOf(features, distinct));
  }

  /** Returns the Tanimoto similarity. */
  public double similarity(Fingerprint other) {
    int shared = 0;
    for (int feature : features) {
      shared += Arrays.binarySearch(other.features, feature) >= 0 ? 1 : 0;
    }
    return (double) shared / (features.length + other.features.length - shared);
  }

  // The smaller radius comes first, and then the smaller hash. Rivals lie within three bonds, but
  // in a molecule of usual size it is quicker to look at all.
  private static boolean isFirstWithItsBonds(
      IndexedMolecule molecule, int at, long[] colours, long[] bonds) {
    int n = molecule.atomCount();
    int start = at - at % n;
    for (int other = n; other < start + n; other++) {
      if (bonds[other] == bonds[at] && (other < start || colours[other] < colours[at])) {
        return false;
      }
    }
    return bonds[at] != 0;
  }

  // A bond between two neighbours of an atom, in a ring of three, belongs to the lower one.
  private static long sharedBonds(IndexedMolecule molecule, int v, int w) {
    long shared = 0;
    for (int arc = molecule.firstArc(v); arc < molecule.endArc(v); arc++) {
      int lower = molecule.target(arc);
      for (int far = molecule.firstArc(w); lower < w && far < molecule.endArc(w); far++) {
        shared += molecule.target(far) == lower ? bond(lower, w) : 0;
      }
    }
    return shared;
  }

  private static long bond(int v, int w) {
    return Hashing.mix(Math.min(v, w), Math.max(v, w));
  }
}
