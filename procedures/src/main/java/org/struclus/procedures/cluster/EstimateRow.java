package org.struclus.procedures.cluster;

/** The result of {@code struclus.cluster.estimate}. */
public record EstimateRow(long moleculeCount, long bytesMin, long bytesMax, String requiredMemory) {
  private static final double MEBIBYTE = 1 << 20;

  /** The text is rounded outwards, so that it holds the range of the two numbers. */
  public static EstimateRow of(long moleculeCount, MemoryModel memory) {
    long min = memory.bytesMin();
    long max = memory.bytesMax();
    String range =
        "[" + (long) (min / MEBIBYTE) + " MiB ... " + (long) Math.ceil(max / MEBIBYTE) + " MiB]";
    return new EstimateRow(moleculeCount, min, max, range);
  }
}
