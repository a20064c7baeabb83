package org.struclus.cluster;

import java.util.Arrays;
import java.util.List;
import org.struclus.graph.Features;
import org.struclus.graph.LabelledGraph;
import org.struclus.neighbours.Prevalence;

/** The graph that is most like the rest of a sample, inside which their cores are grown. */
final class Guide {
  final LabelledGraph graph;
  // For each vertex, how much its surroundings set the sample apart from all the data.
  final double[] appeal;

  /** Picks among some candidates from the sample. */
  Guide(List<Item> candidates, List<Item> sample, Prevalence prevalence, Scratch scratch) {
    FeatureCounts counts = scratch.countFeatures(sample, false);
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
