package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;

/** Clusters and the rule that assigns a graph to one. It is immutable, and threads can share it. */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1;

  private final Preset preset;
  private final double minCoverage;
  private final boolean ringMarks;
  private final List<Cluster> clusters;
  private transient volatile @Nullable Rule rule;

  /** Restores a model from what its getters returned. A cluster's position is its id. */
  public Model(Preset preset, double minCoverage, boolean ringMarks, List<Cluster> clusters) {
    this.preset = preset;
    this.minCoverage = minCoverage;
    this.ringMarks = ringMarks;
    this.clusters = List.copyOf(clusters);
  }

  /** Returns the model of new clusters, which take precedence in the order given. */
  static Model of(Parameters parameters, List<Cluster> clusters) {
    List<Cluster> ordered = new ArrayList<>();
    for (Cluster cluster : clusters) {
      ordered.add(cluster.withPrecedence(ordered.size()));
    }
    return new Model(
        parameters.preset(),
        parameters.get(Parameter.MIN_COVERAGE),
        marksRings(parameters),
        ordered);
  }

  static boolean marksRings(Parameters parameters) {
    return parameters.get(Parameter.COMPLETE_RINGS);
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
    private final Scratch scratch = new Scratch(() -> {});

    private Assigner() {}

    /** Returns where a graph belongs, whatever its vertex order and ring marks. */
    public Assignment assign(LabelledGraph graph) {
      Item item = new Item(graph.withRingMarks(ringMarks).canonical(), 0);
      rule().assign(item, scratch);
      return assignment(item.cluster, item.representative, item.graph.size());
    }
  }

  Assignment assignment(int cluster, int representative, int graphSize) {
    if (cluster == Assignment.NOISE) {
      return new Assignment(Assignment.NOISE, -1, 0);
    }
    double size = clusters.get(cluster).representatives().get(representative).size();
    return new Assignment(cluster, representative, size / graphSize);
  }

  Model withClusters(List<Cluster> changed) {
    return new Model(preset, minCoverage, ringMarks, changed);
  }

  Rule rule() {
    Rule known = rule;
    return known == null ? compile() : known;
  }

  private synchronized Rule compile() {
    Rule known = rule;
    if (known == null) {
      known = new SquaredSizeRule(this);
      rule = known;
    }
    return known;
  }
}
