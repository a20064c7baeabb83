package org.struclus.cluster.assign;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Cluster;
import org.struclus.graph.LabelledGraph;

/** A {@link Cluster} as the loop changes it from step to step. It is immutable. */
public final class WorkingCluster implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<LabelledGraph> representatives;
  private final int[] tieBreak;

  /** Keeps the array, which nobody may change. */
  public WorkingCluster(List<LabelledGraph> representatives, int[] tieBreak) {
    this.representatives = List.copyOf(representatives);
    this.tieBreak = tieBreak;
  }

  public WorkingCluster(List<LabelledGraph> representatives) {
    this(representatives, new int[1]);
  }

  public List<LabelledGraph> representatives() {
    return representatives;
  }

  /** Returns the precedence, and after it the preset's data. The array is not to be changed. */
  public int[] tieBreak() {
    return tieBreak;
  }

  /** The lower one wins when all else is equal. Unlike an id, it survives sorting by size. */
  int precedence() {
    return tieBreak[0];
  }

  public WorkingCluster withPrecedence(int precedence) {
    if (precedence == precedence()) {
      return this;
    }
    int[] changed = tieBreak.clone();
    changed[0] = precedence;
    return new WorkingCluster(representatives, changed);
  }

  public WorkingCluster withRepresentatives(List<LabelledGraph> changed) {
    return new WorkingCluster(changed, tieBreak);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorkingCluster that
        && representatives.equals(that.representatives)
        && Arrays.equals(tieBreak, that.tieBreak);
  }

  @Override
  public int hashCode() {
    return 31 * representatives.hashCode() + Arrays.hashCode(tieBreak);
  }
}
