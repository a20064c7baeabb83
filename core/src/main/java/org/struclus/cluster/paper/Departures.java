package org.struclus.cluster.paper;

import java.io.Serializable;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.mine.RandomMiner;

/**
 * Every rule in which the preset differs from the paper. {@link Parameter#AS_PUBLISHED} gives each
 * the paper's value.
 *
 * @param splitRounds how often one iteration may split
 * @param minStayingSize smaller clusters are split like poorly covered ones
 * @param minSpecificity of all the graphs that contain a pattern, the share that must lie in a
 *     group for the pattern to stand for it
 * @param minMergeSimilarity a floor for sim_min in merging, which is the share of its coverage that
 *     a merged cluster is sure to keep
 * @param mergesOnFewPairs whether clusters with fewer than sim_num pairs of representatives merge
 * @param shedsAtOnce whether a cluster whose new representatives lower its minimum support is mined
 *     again at that support, and not only in the next iteration
 * @param sampleLimit the most graphs of a group that mining and ranking look at
 * @param backgroundLimit the most structures from which support outside a group is estimated
 * @param afterMiss how a walk goes on from an infrequent extension
 */
record Departures(
    int splitRounds,
    int minStayingSize,
    double minSpecificity,
    double minMergeSimilarity,
    boolean mergesOnFewPairs,
    boolean shedsAtOnce,
    int sampleLimit,
    int backgroundLimit,
    RandomMiner.AfterMiss afterMiss)
    implements Serializable {
  // At a half, the parts of one real series refuse each other's cores and end as noise.
  private static final double MIN_SPECIFICITY = 0.25;
  private static final int BACKGROUND = 1_000;
  private static final int ALL = Integer.MAX_VALUE;
  private static final Departures NONE =
      new Departures(1, 1, 0, 0, false, false, ALL, ALL, RandomMiner.AfterMiss.ANY_VERTEX);

  static Departures of(Parameters parameters) {
    if (parameters.get(Parameter.AS_PUBLISHED)) {
      return NONE;
    }
    return new Departures(
        parameters.get(Parameter.SPLIT_ROUNDS),
        parameters.get(Parameter.MIN_CLUSTER_SIZE),
        MIN_SPECIFICITY,
        Math.min(1, parameters.get(Parameter.SPLIT_THRESHOLD)),
        /* mergesOnFewPairs= */ true,
        /* shedsAtOnce= */ true,
        parameters.get(Parameter.EXACT_SUPPORT) ? ALL : parameters.get(Parameter.MAX_SAMPLE_SIZE),
        BACKGROUND,
        RandomMiner.AfterMiss.SAME_VERTEX);
  }
}
