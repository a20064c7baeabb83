package org.struclus.cluster;

import java.io.Serializable;

/**
 * Where a graph belongs.
 *
 * @param cluster the cluster's id, or {@link #NOISE}
 * @param representative the position of the cluster's largest representative in the graph, or -1
 * @param coverage the share of the graph's vertices and edges in that representative, or 0
 */
public record Assignment(int cluster, int representative, double coverage) implements Serializable {
  /** The cluster id of a graph that fits no cluster. */
  public static final int NOISE = -1;

  public boolean isNoise() {
    return cluster == NOISE;
  }
}
