package org.struclus.cluster.assign;

import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/** Says how well a graph fits each cluster of one model. It is immutable. */
public interface ClusterScorer {
  /** The score of a cluster that does not admit the graph. All others are higher. */
  double REFUSED = -1;

  /** Gives a graph from outside the run what {@link #scoresOf} reads. */
  default void describe(DistinctGraph item) {}

  /** Returns one graph's scores, which hold until the workspace is given the next graph. */
  Scores scoresOf(DistinctGraph item, Workspace workspace);

  /** The scores of one graph. */
  interface Scores {
    /**
     * A quick test, which is never false for a cluster that admits the graph by a representative of
     * this size.
     */
    boolean mayAdmit(int cluster, int size);

    /**
     * Takes the largest size of the cluster's representatives in the graph, and the sum of their
     * squared sizes.
     */
    double of(int cluster, int largestSize, double squaredSizes);
  }
}
