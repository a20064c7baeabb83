package org.struclus.cluster.standard;

import java.util.List;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.ClusterScorer;
import org.struclus.cluster.assign.PatternFinder;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.cluster.loop.LoopSteps;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Tasks;

/** The {@code standard} preset. */
public record StandardMethod() implements ClusteringMethod {
  // The measured size of a graph's neighbours, and of its share of the network made of them.
  private static final int LINK_BYTES = 400;

  @Override
  public boolean marksRings(Parameters parameters) {
    return true;
  }

  @Override
  public void describe(DistinctGraph item) {
    item.useSharpFeatures();
  }

  @Override
  public LoopSteps steps(Corpus corpus, Parameters parameters) {
    return new StandardSteps(corpus, parameters);
  }

  @Override
  public PatternFinder finder(List<LabelledGraph> patterns, Tasks tasks) {
    return new IndexedFinder(patterns, tasks);
  }

  @Override
  public ClusterScorer scorer(List<WorkingCluster> clusters) {
    return new ProfileScorer(clusters);
  }

  @Override
  public int bytesPerGraph() {
    return LINK_BYTES;
  }

  @Override
  public int largestGroup(Parameters parameters) {
    return Tuning.BLOCK;
  }
}
