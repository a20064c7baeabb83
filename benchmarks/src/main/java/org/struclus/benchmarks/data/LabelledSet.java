package org.struclus.benchmarks.data;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Quality;
import org.struclus.graph.LabelledGraph;

/** Graphs with their known classes. A negative class is noise. */
public record LabelledSet(List<LabelledGraph> graphs, List<Integer> classes) {
  public Quality score(Clustering clustering) {
    return score(clustering, IntStream.range(0, graphs.size()).toArray());
  }

  public Quality scoreWithoutNoise(Clustering clustering) {
    return score(clustering, labelled());
  }

  /** Counts the graphs without a class as strangers in their clusters. */
  public BCubed bCubed(Clustering clustering) {
    return bCubed(clustering, IntStream.range(0, graphs.size()).toArray());
  }

  public BCubed bCubedWithoutNoise(Clustering clustering) {
    return bCubed(clustering, labelled());
  }

  private BCubed bCubed(Clustering clustering, int[] positions) {
    return BCubed.of(classesAt(positions), clustersAt(positions, clustering));
  }

  /** Returns the graphs that have a class. */
  public LabelledSet withoutNoise() {
    List<Integer> kept = IntStream.of(labelled()).boxed().toList();
    return new LabelledSet(
        kept.stream().map(graphs::get).toList(), kept.stream().map(classes::get).toList());
  }

  /** Returns these graphs followed by others, which have no class. */
  public LabelledSet among(List<LabelledGraph> strangers) {
    return new LabelledSet(
        Stream.concat(graphs.stream(), strangers.stream()).toList(),
        Stream.concat(classes.stream(), strangers.stream().map(stranger -> -1)).toList());
  }

  private Quality score(Clustering clustering, int[] positions) {
    return Quality.of(classesAt(positions), clustersAt(positions, clustering));
  }

  private int[] labelled() {
    return IntStream.range(0, graphs.size()).filter(i -> classes.get(i) >= 0).toArray();
  }

  private int[] classesAt(int[] positions) {
    return IntStream.of(positions).map(classes::get).toArray();
  }

  private static int[] clustersAt(int[] positions, Clustering clustering) {
    return IntStream.of(positions).map(i -> clustering.assignment(i).cluster()).toArray();
  }
}
