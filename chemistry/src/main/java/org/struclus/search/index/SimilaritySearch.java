package org.struclus.search.index;

/** Finds the molecules of blocks that are most like one, exactly. Use one per thread. */
public final class SimilaritySearch {
  /** Keeps the best molecules so far. */
  public interface Nearest {
    /** Returns the least similarity that is still of interest. It may rise with each offer. */
    double bar();

    /** Takes a molecule whose similarity is at or above the bar. */
    void offer(int position, double similarity);
  }

  private static final int SCALE = 1 << 12;

  private final int[] features;

  public SimilaritySearch(Fingerprint query) {
    features = query.features;
  }

  /** Offers the molecules of a block in their order. */
  public void in(IndexBlock block, Nearest nearest) {
    FingerprintTable table = block.fingerprints;
    long[] bits = new long[2];
    char[] counts = new char[block.size()];
    for (int feature : features) {
      table.count(feature, bits, counts);
    }
    long low = bits[0];
    long high = bits[1];
    long[] common = table.commonBits;
    char[] sizes = table.sizes;
    int own = features.length;
    double bar = nearest.bar();
    int least = leastShare(bar);
    for (int i = 0; i < counts.length; i++) {
      int shared =
          counts[i] + Long.bitCount(common[2 * i] & low) + Long.bitCount(common[2 * i + 1] & high);
      if (shared * SCALE >= least * (own + sizes[i])) {
        double similarity = (double) shared / (own + sizes[i] - shared);
        if (similarity >= bar) {
          nearest.offer(i, similarity);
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
