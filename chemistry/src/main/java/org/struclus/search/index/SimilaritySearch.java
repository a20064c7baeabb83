package org.struclus.search.index;

import org.jspecify.annotations.Nullable;
import org.struclus.search.molecule.IndexedMolecule;

/** Finds the molecules of blocks that are most like one, exactly. Threads can share it. */
public final class SimilaritySearch {
  /** Makes a hit of a molecule in the block. */
  @FunctionalInterface
  public interface Hits<T> {
    /** Returns null for a molecule that is not wanted. */
    @Nullable T at(int position, double similarity);
  }

  private static final int SCALE = 1 << 12;

  private final Fingerprint query;

  public SimilaritySearch(IndexedMolecule query) {
    this.query = Fingerprint.of(query);
  }

  /** Compares one molecule that is in no block. */
  public double to(IndexedMolecule molecule) {
    return query.similarity(Fingerprint.of(molecule));
  }

  /** Offers the molecules of a block in their order. */
  public <T> void in(IndexBlock block, MostSimilar<T> nearest, Hits<T> hits) {
    FingerprintTable table = block.fingerprints;
    long[] bits = new long[2];
    char[] counts = new char[block.size()];
    for (int feature : query.features) {
      table.count(feature, bits, counts);
    }
    long low = bits[0];
    long high = bits[1];
    long[] common = table.commonBits;
    char[] sizes = table.sizes;
    int own = query.features.length;
    double bar = nearest.bar();
    int least = leastShare(bar);
    for (int i = 0; i < counts.length; i++) {
      int shared =
          counts[i] + Long.bitCount(common[2 * i] & low) + Long.bitCount(common[2 * i + 1] & high);
      if (shared * SCALE >= least * (own + sizes[i])) {
        double similarity = (double) shared / (own + sizes[i] - shared);
        T hit = similarity >= bar ? hits.at(i, similarity) : null;
        if (hit != null) {
          nearest.offer(hit);
          bar = nearest.bar();
          least = leastShare(bar);
        }
      }
    }
  }

  // The share of both sizes that the overlap needs, rounded down so that no division is missed.
  private static int leastShare(double bar) {
    return bar <= 0 ? 0 : (int) (SCALE * Math.min(1, bar) / (1 + Math.min(1, bar))) - 1;
  }
}
