package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Tasks;

/** Clusters and the rule that assigns a graph to one. It is immutable, and threads can share it. */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1;

  private final Preset preset;
  private final double minCoverage;
  private final boolean ringMarks;
  private final List<Cluster> clusters;
  private transient volatile @Nullable Catalogue catalogue;
  private transient volatile @Nullable Finder finder;
  private transient volatile @Nullable ProfileScreen screen;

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
    return parameters.preset() == Preset.STANDARD || parameters.get(Parameter.COMPLETE_RINGS);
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
      Item item = Item.forModel(graph.withRingMarks(ringMarks).canonical(), Model.this);
      finder().find(item, scratch, scratch.found);
      item.contained = scratch.found.toIntArray();
      Rule.assign(Model.this, item, scratch);
      return assignment(item.cluster, item.representative, item.size);
    }
  }

  Assignment assignment(int cluster, int representative, int graphSize) {
    if (cluster == Assignment.NOISE) {
      return new Assignment(Assignment.NOISE, -1, 0);
    }
    double size = clusters.get(cluster).representatives().get(representative).size();
    return new Assignment(cluster, representative, size / graphSize);
  }

  /** Returns whether a member must be similar enough to its cluster, as from format 2 on. */
  boolean hasBars() {
    return !clusters.isEmpty() && clusters.get(0).hasBar();
  }

  Model withClusters(List<Cluster> changed) {
    return new Model(preset, minCoverage, ringMarks, changed);
  }

  // Threads that race here each build an equal value, which does no harm.
  Catalogue catalogue() {
    Catalogue known = catalogue;
    if (known == null) {
      known = new Catalogue(clusters);
      catalogue = known;
    }
    return known;
  }

  ProfileScreen screen() {
    ProfileScreen known = screen;
    if (known == null) {
      known = new ProfileScreen(clusters);
      screen = known;
    }
    return known;
  }

  private Finder finder() {
    Finder known = finder;
    if (known == null) {
      known = Finder.of(preset, catalogue().patterns, Tasks.ALONE);
      finder = known;
    }
    return known;
  }
}
