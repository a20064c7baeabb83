package org.struclus.cluster;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.graph.LabelledGraph;

/** What a {@link Model} knows of one cluster. It is immutable. */
public final class Cluster implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<LabelledGraph> representatives;
  private final int[] tieBreak;

  /** Restores a cluster from what its two getters returned. */
  public Cluster(List<LabelledGraph> representatives, int[] tieBreak) {
    if (tieBreak.length == 0) {
      throw new IllegalArgumentException("a cluster's tie-break data is missing");
    }
    this.representatives = List.copyOf(representatives);
    this.tieBreak = tieBreak.clone();
  }

  Cluster(WorkingCluster working) {
    representatives = working.representatives();
    tieBreak = working.tieBreak();
  }

  /** Returns the substructures that define the cluster, best first. */
  public List<LabelledGraph> representatives() {
    return representatives;
  }

  /** Returns what decides between clusters that both fit a graph. Its layout is the preset's. */
  public int[] tieBreak() {
    return tieBreak.clone();
  }

  WorkingCluster working() {
    return new WorkingCluster(representatives, tieBreak);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cluster that
        && representatives.equals(that.representatives)
        && Arrays.equals(tieBreak, that.tieBreak);
  }

  @Override
  public int hashCode() {
    return 31 * representatives.hashCode() + Arrays.hashCode(tieBreak);
  }
}
