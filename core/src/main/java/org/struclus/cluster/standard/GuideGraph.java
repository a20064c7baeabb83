package org.struclus.cluster.standard;

import java.util.Arrays;
import java.util.List;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.FeatureCounts;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.Features;
import org.struclus.graph.LabelledGraph;
import org.struclus.neighbours.FeaturePrevalence;

/** The graph that is most like the rest of a sample, inside which their cores are grown. */
final class GuideGraph {
  final LabelledGraph graph;
  // For each vertex, how much its surroundings set the sample apart from all the data.
  final double[] appeal;

  /** Picks among some candidates from the sample. */
  GuideGraph(
      List<DistinctGraph> candidates,
      List<DistinctGraph> sample,
      FeaturePrevalence prevalence,
      Workspace workspace) {
    FeatureCounts counts = workspace.countFeatures(sample, false);
    graph = candidates.get(counts.mostTypical(candidates)).graph;
    appeal = new double[graph.vertexCount()];
    char[] byVertex = Features.byVertex(graph, false);
    for (int i = 0; i < byVertex.length; i++) {
      double inside = (double) counts.of(byVertex[i]) / sample.size();
      appeal[i % appeal.length] += inside * inside * inside * prevalence.rarity(byVertex[i]);
    }
  }

  /** Returns whether a vertex is left from which no growth has come. */
  boolean hasAppeal() {
    return Arrays.stream(appeal).anyMatch(value -> value > 0);
  }
}
