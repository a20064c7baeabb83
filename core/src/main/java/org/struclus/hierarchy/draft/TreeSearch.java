package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/** The steps from a clustering to its tree. */
public final class TreeSearch {
  private static final int BATCH = 256;

  /**
   * A tree, with -1 for no core.
   *
   * @param representatives the core of each cluster and rank
   * @param places the core of each graph
   */
  @SuppressWarnings("ArrayRecordComponent") // It only carries them to the caller.
  public record Result(
      List<LabelledGraph> cores, int[] parents, int[][] representatives, int[] places) {}

  private TreeSearch() {}

  public static Result run(
      List<LabelledGraph> given,
      IntFunction<Assignment> assignments,
      Model model,
      Workers workers,
      Consumer<String> progress) {
    progress.accept("joining related clusters");
    List<LabelledGraph> graphs = canonical(given, workers);
    List<Twig> twigs = new ArrayList<>();
    List<ClusterTwigs> clusters = clusters(graphs, assignments, model, twigs, workers);
    for (ClusterTwigs cluster : clusters) {
      twigs.addAll(cluster.tops());
      twigs.addAll(cluster.strays());
    }
    List<Twig> families = Families.of(twigs, workers);

    progress.accept("finding classes and subseries");
    List<Twig> roots = Roots.over(families, workers);
    Levels.insert(roots, commonestLabel(graphs), workers);

    progress.accept("placing in the tree");
    return new DraftTree(roots, clusters).settle(graphs, assignments, workers);
  }

  private static List<LabelledGraph> canonical(List<LabelledGraph> given, Workers workers) {
    LabelledGraph[] graphs = given.toArray(new LabelledGraph[0]);
    workers.map(
        (graphs.length + BATCH - 1) / BATCH,
        () -> graphs,
        (all, batch) -> {
          for (int i = batch * BATCH; i < Math.min(all.length, (batch + 1) * BATCH); i++) {
            all[i] = all[i].withRingMarks(true).canonical();
          }
          return batch;
        });
    return List.of(graphs);
  }

  // Graphs are taken in the order of their keys, so that the order of the input plays no part.
  private static List<ClusterTwigs> clusters(
      List<LabelledGraph> graphs,
      IntFunction<Assignment> assignments,
      Model model,
      List<Twig> noise,
      Workers workers) {
    int[] order = IntStream.range(0, graphs.size()).toArray();
    LongArrays.radixSortIndirect(
        order, graphs.stream().mapToLong(LabelledGraph::key).toArray(), true);
    List<List<List<LabelledGraph>>> members =
        model.clusters().stream().map(TreeSearch::listForEachRank).toList();
    for (int i : order) {
      Assignment assignment = assignments.apply(i);
      if (assignment.isNoise()) {
        noise.add(Twig.noise(graphs.get(i)));
      } else {
        members.get(assignment.cluster()).get(assignment.representative()).add(graphs.get(i));
      }
    }
    return workers.map(
        members.size(),
        CommonCores::new,
        (common, c) ->
            ClusterTwigs.of(model.clusters().get(c), members.get(c), model.ringMarks(), common));
  }

  private static int commonestLabel(List<LabelledGraph> graphs) {
    long[] counts = new long[LabelledGraph.MAX_LABEL + 1];
    for (LabelledGraph graph : graphs) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        counts[graph.label(v)]++;
      }
    }
    return IntStream.range(0, counts.length).reduce(0, (a, b) -> counts[b] > counts[a] ? b : a);
  }

  private static List<List<LabelledGraph>> listForEachRank(Cluster cluster) {
    return Stream.<List<LabelledGraph>>generate(ArrayList::new)
        .limit(cluster.representatives().size())
        .toList();
  }
}
