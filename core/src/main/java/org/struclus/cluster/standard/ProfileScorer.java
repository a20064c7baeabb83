package org.struclus.cluster.standard;

import java.util.List;
import org.struclus.cluster.assign.ClusterScorer;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/**
 * Scores a cluster by the similarity of its {@link FeatureProfile}, if the graph reaches its bar or
 * is mostly its representative.
 */
final class ProfileScorer implements ClusterScorer {
  // Four atoms with their bonds.
  private static final int SUBSTITUENT = 8;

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
      public boolean mayAdmit(int cluster, int size) {
        return isMostOf(item, size) || screen.mayAdmit(cluster, probe);
      }

      @Override
      public double of(int cluster, int largestSize, double squaredSizes) {
        int[] profile = clusters.get(cluster).tieBreak();
        double similarity = probe.similarity(profile);
        if (FeatureProfile.admits(profile, similarity)) {
          return similarity;
        }
        // Below the score of any cluster whose bar the graph reaches.
        return isMostOf(item, largestSize) ? similarity / 2 - 0.5 : REFUSED;
      }
    };
  }

  // One substituent changes most features of a small graph. Stored models depend on this rule.
  private static boolean isMostOf(DistinctGraph item, int representativeSize) {
    return item.size - representativeSize <= Math.min(SUBSTITUENT, item.size / 3);
  }
}
