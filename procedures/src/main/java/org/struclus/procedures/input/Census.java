package org.struclus.procedures.input;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.Scope;
import org.struclus.procedures.store.Batches;

/**
 * How many graphs a configuration selects, and how large they are. Taking it holds only the ids and
 * a bounded sample of graphs, so it also works for a selection that is too large to cluster.
 *
 * @param count the selected nodes, readable or not
 * @param meanSize vertices plus edges of a graph as the run would hold it
 */
public record Census(long count, double meanSize) {
  // The sizes of molecules vary by about half their mean, so this many give the mean to about 2%.
  private static final int SAMPLE = 500;

  /** Takes the census, or throws the error with which a run would refuse the configuration. */
  public static Census take(Batches batches, ClusterConfig config) {
    List<String> selected = new Selection(Scope.of(config), batches).elementIds();
    if (selected.size() <= SAMPLE) {
      return new Census(selected.size(), meanSize(batches, config));
    }
    try {
      return new Census(selected.size(), meanSize(batches, config.withNodes(sample(selected))));
    } catch (IllegalArgumentException e) {
      // Without the cause, because Neo4j shows only the innermost message.
      throw new IllegalArgumentException(
          "The estimate reads a sample of %d of the %d selected nodes. %s"
              .formatted(SAMPLE, selected.size(), e.getMessage()));
    }
  }

  // One from each stretch of the selection. Its start would not do: files are often sorted by size.
  private static List<String> sample(List<String> selected) {
    SplittableRandom random = new SplittableRandom(1);
    long size = selected.size();
    return IntStream.range(0, SAMPLE)
        .mapToObj(
            i -> selected.get((int) random.nextLong(i * size / SAMPLE, (i + 1) * size / SAMPLE)))
        .toList();
  }

  private static double meanSize(Batches batches, ClusterConfig config) {
    return InputReader.read(batches, config).graphs().stream()
        .mapToInt(LabelledGraph::size)
        .average()
        .orElseThrow();
  }
}
