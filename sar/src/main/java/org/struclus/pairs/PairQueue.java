package org.struclus.pairs;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Quantity;
import org.struclus.activity.ValueScale;
import org.struclus.pairs.MatchedPairs.Pair;

/**
 * Yields the pairs of many series, the largest difference first, without listing them all.
 *
 * <p>In a sorted series the two ends differ most, and each step inwards can only lower the
 * difference. So the queue holds a pair only once the one outside it has been taken, and never more
 * pairs than there are members.
 */
final class PairQueue extends Spliterators.AbstractSpliterator<Pair> {
  /** Two members of a series, and how far their numbers lie apart, whatever their qualifiers. */
  private record Candidate(double distance, int series, int better, int worse) {}

  private final PriorityQueue<Candidate> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble((Candidate one) -> -one.distance)
              .thenComparingInt(Candidate::series)
              .thenComparingInt(Candidate::better)
              .thenComparingInt(one -> -one.worse));
  private final List<MatchedSeries> all;
  private final @Nullable ValueScale scale;
  private final double minDifference;
  private final Runnable cancellation;

  /** Without a scale, the pairs come series by series and have no difference. */
  PairQueue(
      List<MatchedSeries> all,
      @Nullable ValueScale scale,
      double minDifference,
      Runnable cancellation) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.all = all;
    this.scale = scale;
    this.minDifference = minDifference;
    this.cancellation = cancellation;
    for (int series = 0; series < all.size(); series++) {
      offer(series, 0, all.get(series).members().size() - 1);
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Pair> action) {
    for (Candidate next = queue.poll(); next != null; next = queue.poll()) {
      cancellation.run();
      MatchedSeries series = all.get(next.series);
      offer(next.series, next.better, next.worse - 1);
      if (next.worse == series.members().size() - 1) {
        offer(next.series, next.better + 1, next.worse);
      }
      Pair pair = pair(series, next.worse, next.better);
      if (pair != null) {
        action.accept(pair);
        return true;
      }
    }
    return false;
  }

  private void offer(int number, int better, int worse) {
    if (better >= worse) {
      return;
    }
    MatchedSeries series = all.get(number);
    Quantity distance =
        scale == null
            ? Quantity.exactly(0)
            : scale.gain(
                Quantity.exactly(series.value(worse).value()),
                Quantity.exactly(series.value(better).value()));
    // Only numbers at the ends of a double's range are too far apart to tell.
    double value = distance == null ? Double.MAX_VALUE : distance.value();
    if (value >= minDifference) {
      queue.add(new Candidate(value, number, better, worse));
    }
  }

  private @Nullable Pair pair(MatchedSeries series, int a, int b) {
    Quantity difference = scale == null ? null : scale.gain(series.value(a), series.value(b));
    if (series.group(a).equals(series.group(b)) || (scale != null && !isEnough(difference))) {
      return null;
    }
    return new Pair(
        series.table(),
        series.members().get(a).index(),
        series.members().get(b).index(),
        series.position(),
        series.group(a),
        series.group(b),
        difference);
  }

  // "Less than 2" may be nothing at all.
  private boolean isEnough(@Nullable Quantity difference) {
    return difference != null
        && (minDifference == 0 || !"<".equals(difference.qualifier().bound()));
  }
}
