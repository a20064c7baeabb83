package org.struclus.benchmarks.run;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The clock and the statistic of the speed benchmark. */
public final class Timing {
  private Timing() {}

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Returns the middle run, or the slower of the middle two, so that its parts still add up. */
  public static <T> T median(List<T> runs, ToDoubleFunction<T> seconds) {
    return runs.stream().sorted(Comparator.comparingDouble(seconds)).toList().get(runs.size() / 2);
  }
}
