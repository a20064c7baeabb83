package org.struclus.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Quality;
import org.struclus.graph.LabelledGraph;

/** Graphs with their known classes. A negative class is noise. */
record Sample(List<LabelledGraph> graphs, List<Integer> classes) {
  Quality score(Clustering clustering) {
    return score(clustering, IntStream.range(0, graphs.size()).toArray());
  }

  Quality scoreWithoutNoise(Clustering clustering) {
    return score(
        clustering, IntStream.range(0, graphs.size()).filter(i -> classes.get(i) >= 0).toArray());
  }

  private Quality score(Clustering clustering, int[] positions) {
    return Quality.of(
        IntStream.of(positions).map(classes::get).toArray(),
        IntStream.of(positions).map(i -> clustering.assignment(i).cluster()).toArray());
  }
}
