package org.struclus.graph;

import org.struclus.annotation.Internal;

/**
 * The hash behind canonical keys, samples and random streams. Stored models depend on its values,
 * so it is written out here, where no library upgrade can change it.
 */
@Internal
public final class Hashing {
  private Hashing() {}

  /** Scatters the bits of a value, one to one, with the constants of SplitMix64. */
  public static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Hashes an ordered pair. */
  public static long mix(long first, long second) {
    return mix(first * 0xD1342543DE82EF95L + second);
  }
}
