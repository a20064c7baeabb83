package org.struclus.cluster;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;

/**
 * Clusters and the rule that assigns a graph to one. It is immutable, and threads can share it.
 *
 * <pre>{@code
 * Model.Assigner assigner = clustering.model().assigner();
 * int cluster = assigner.assign(graph).cluster();
 * }</pre>
 */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1;

  // These four are the serial form of every release.
  private final Preset preset;
  private final double minCoverage;
  private final boolean ringMarks;
  private final List<Cluster> clusters;
  private transient volatile @Nullable WorkingModel working;

  /** Restores a model from what its getters returned. A cluster's position is its id. */
  public Model(Preset preset, double minCoverage, boolean ringMarks, List<Cluster> clusters) {
    this.preset = preset;
    this.minCoverage = minCoverage;
    this.ringMarks = ringMarks;
    this.clusters = List.copyOf(clusters);
  }

  Model(Parameters parameters, WorkingModel found) {
    this(
        parameters.preset(),
        found.minCoverage(),
        parameters.preset().method().marksRings(parameters),
        found.clusters().stream().map(Cluster::new).toList());
  }

  public Preset preset() {
    return preset;
  }

  public double minCoverage() {
    return minCoverage;
  }

  /** Returns whether ring edges match only ring edges. If so, representatives carry ring marks. */
  public boolean ringMarks() {
    return ringMarks;
  }

  public List<Cluster> clusters() {
    return clusters;
  }

  /** Returns an assigner for one thread. */
  public Assigner assigner() {
    return new Assigner();
  }

  /** Assigns graphs by this model. It owns scratch space, so threads cannot share it. */
  public final class Assigner {
    private final Workspace workspace = new Workspace(() -> {});

    private Assigner() {}

    /** Returns where a graph belongs, whatever its vertex order and ring marks. */
    public Assignment assign(LabelledGraph graph) {
      return working().assign(graph.withRingMarks(ringMarks).canonical(), workspace);
    }
  }

  // Threads that race here each build an equal value, which does no harm.
  WorkingModel working() {
    WorkingModel known = working;
    if (known == null) {
      known =
          new WorkingModel(
              preset.method(), minCoverage, clusters.stream().map(Cluster::working).toList());
      working = known;
    }
    return known;
  }
}
