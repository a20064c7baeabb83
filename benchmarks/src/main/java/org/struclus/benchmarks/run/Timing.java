package org.struclus.benchmarks.run;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The clock and the statistic of the speed benchmark. */
public final class Timing {
  private static final int WARMING_TURNS = 5;
  private static final int TURNS = 21;

  private Timing() {}

  /**
   * Returns the median ratio of two brief timings that take turns, so that both meet the same load.
   */
  public static double ratioInTurns(DoubleSupplier first, DoubleSupplier second) {
    List<Double> ratios =
        Stream.generate(() -> first.getAsDouble() / second.getAsDouble())
            .limit(WARMING_TURNS + TURNS)
            .toList();
    return median(ratios.subList(WARMING_TURNS, ratios.size()), ratio -> ratio);
  }

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Returns the middle run, or the slower of the middle two, so that its parts still add up. */
  public static <T> T median(List<T> runs, ToDoubleFunction<T> seconds) {
    return runs.stream().sorted(Comparator.comparingDouble(seconds)).toList().get(runs.size() / 2);
  }
}
