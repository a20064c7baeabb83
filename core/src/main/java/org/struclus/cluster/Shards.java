package org.struclus.cluster;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * The shards of a run on many machines, each in its current state. This is all that the algorithm
 * asks of such a platform. Every function is pure, so it may be run again after a failure.
 */
public interface Shards {
  /** Work on one shard, on the machine that holds it. */
  @FunctionalInterface
  interface Visit<R> extends Serializable {
    R apply(Shard shard, Shard.State state);
  }

  /** Joins two partial results, in any order. */
  @FunctionalInterface
  interface Merge<T> extends BinaryOperator<T>, Serializable {}

  /** Work on some of the keys, each with its merged value. */
  @FunctionalInterface
  interface Reduce<R> extends Function<Iterator<Map.Entry<Integer, byte[]>>, R>, Serializable {}

  /** Moves each shard to its next state, and returns the sums of those states' counters. */
  long[] advance(Visit<Shard.State> step);

  /** Merges what the shards yield, and returns it here. */
  <T extends Serializable> T gather(Visit<T> visit, Merge<T> merge);

  /** Merges the shards' values by key, shares the keys out, and returns each share's result. */
  <R extends Serializable> List<R> shuffle(
      Visit<Map<Integer, byte[]>> split, Merge<byte[]> merge, Reduce<R> reduce);
}
