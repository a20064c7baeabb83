package org.struclus.cluster.assign;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Model;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Tasks;

/** A {@link Model} with the indexes that assign graphs by it. Threads can share it. */
public final class WorkingModel implements Serializable {
  private static final long serialVersionUID = 1;

  private final AssignmentMethod method;
  private final double minCoverage;
  private final List<WorkingCluster> clusters;
  private transient volatile @Nullable RepresentativeSlots catalogue;
  private transient volatile @Nullable ClusterScorer scorer;
  private transient volatile @Nullable PatternFinder finder;

  public WorkingModel(AssignmentMethod method, double minCoverage, List<WorkingCluster> clusters) {
    this.method = method;
    this.minCoverage = minCoverage;
    this.clusters = List.copyOf(clusters);
  }

  AssignmentMethod method() {
    return method;
  }

  public double minCoverage() {
    return minCoverage;
  }

  public List<WorkingCluster> clusters() {
    return clusters;
  }

  public WorkingModel withClusters(List<WorkingCluster> changed) {
    return new WorkingModel(method, minCoverage, changed);
  }

  /** Returns where a canonical graph belongs that is no part of a run. */
  public Assignment assign(LabelledGraph graph, Workspace workspace) {
    DistinctGraph item = new DistinctGraph(graph, 0);
    scorer().describe(item);
    finder().find(item, workspace, workspace.found);
    item.contained = workspace.found.toIntArray();
    AssignmentRule.assign(this, item, workspace);
    return assignment(item.cluster, item.representative, item.size);
  }

  public Assignment assignment(int cluster, int representative, int graphSize) {
    if (cluster == Assignment.NOISE) {
      return new Assignment(Assignment.NOISE, -1, 0);
    }
    double size = clusters.get(cluster).representatives().get(representative).size();
    return new Assignment(cluster, representative, size / graphSize);
  }

  // Threads that race here each build an equal value, which does no harm.
  public RepresentativeSlots catalogue() {
    RepresentativeSlots known = catalogue;
    if (known == null) {
      known = new RepresentativeSlots(clusters);
      catalogue = known;
    }
    return known;
  }

  ClusterScorer scorer() {
    ClusterScorer known = scorer;
    if (known == null) {
      known = method.scorer(clusters);
      scorer = known;
    }
    return known;
  }

  private PatternFinder finder() {
    PatternFinder known = finder;
    if (known == null) {
      known = method.finder(catalogue().patterns, Tasks.ALONE);
      finder = known;
    }
    return known;
  }
}
