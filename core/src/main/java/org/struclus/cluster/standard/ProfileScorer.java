package org.struclus.cluster.standard;

import java.util.List;
import org.struclus.cluster.assign.ClusterScorer;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/**
 * Scores a cluster by the similarity of its {@link FeatureProfile}, if the graph reaches its bar.
 */
final class ProfileScorer implements ClusterScorer {
  private final List<WorkingCluster> clusters;
  private final ProfileScreen screen;

  ProfileScorer(List<WorkingCluster> clusters) {
    this.clusters = clusters;
    screen = new ProfileScreen(clusters);
  }

  // Profiles of format 1 have no bar, and were made without the sharp features.
  @Override
  public void describe(DistinctGraph item) {
    if (!clusters.isEmpty() && FeatureProfile.hasBar(clusters.get(0).tieBreak())) {
      item.useSharpFeatures();
    }
  }

  @Override
  public Scores scoresOf(DistinctGraph item, Workspace workspace) {
    FeatureProfile.Probe probe = FeatureProfile.Probe.of(workspace);
    probe.load(item.features());
    return new Scores() {
      @Override
      public boolean mayAdmit(int cluster) {
        return screen.mayAdmit(cluster, probe);
      }

      @Override
      public double of(int cluster, double squaredSizes) {
        return probe.similarity(clusters.get(cluster).tieBreak());
      }
    };
  }
}
