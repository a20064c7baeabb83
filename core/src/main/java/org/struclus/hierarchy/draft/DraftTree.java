package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.cluster.Assignment;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.work.Workers;

/** The cores of a draft in arrays, each structure once, on their way to the finished tree. */
final class DraftTree {
  private static final int NONE = -1;

  private final List<LabelledGraph> cores = new ArrayList<>();
  private final IntArrayList parents = new IntArrayList();
  private final Object2IntOpenHashMap<LabelledGraph> ids = new Object2IntOpenHashMap<>();
  private final int[][] representatives;

  DraftTree(List<Twig> roots, List<ClusterTwigs> clusters) {
    ids.defaultReturnValue(NONE);
    // Level by level, so that a core that was found twice stays where it is highest.
    List<Twig> queue = new ArrayList<>();
    roots.forEach(root -> add(root, NONE, queue));
    for (int head = 0; head < queue.size(); head++) {
      int id = ids.getInt(queue.get(head).graph);
      queue.get(head).children.forEach(child -> add(child, id, queue));
    }
    representatives =
        clusters.stream()
            .map(
                it ->
                    it.byRank().stream()
                        .mapToInt(twig -> twig == null ? NONE : ids.getInt(twig.graph))
                        .toArray())
            .toArray(int[][]::new);
  }

  private void add(Twig twig, int parent, List<Twig> queue) {
    if (twig.isCore) {
      if (ids.putIfAbsent(twig.graph, cores.size()) == NONE) {
        cores.add(twig.graph);
        parents.add(parent);
      }
      queue.add(twig);
    }
  }

  TreeSearch.Result settle(
      List<LabelledGraph> graphs, IntFunction<Assignment> assignments, Workers workers) {
    CoreFinder finder =
        workers
            .map(
                1,
                () -> parents,
                (all, i) -> new CoreFinder(cores, all.toIntArray(), workers::share))
            .get(0);
    int[] starts = new int[graphs.size()];
    for (int i = 0; i < starts.length; i++) {
      Assignment it = assignments.apply(i);
      starts[i] = it.isNoise() ? NONE : representatives[it.cluster()][it.representative()];
    }
    List<int[]> options =
        workers.map(
            graphs.size(),
            Matcher::new,
            (matcher, i) -> {
              IntArrayList found = new IntArrayList();
              finder.find(graphs.get(i), starts[i], matcher, found);
              starts[i] = found.contains(starts[i]) ? starts[i] : NONE;
              return found.toIntArray();
            });
    BitSet fixed = new BitSet();
    Stream.of(representatives)
        .flatMapToInt(IntStream::of)
        .filter(id -> id != NONE)
        .forEach(fixed::set);
    Settling settled = new Settling(parents.toIntArray(), finder, options, starts, fixed);
    settled.run(workers);
    return renumbered(settled);
  }

  // Level by level. Siblings are neighbours, and the one with most graphs comes first.
  private TreeSearch.Result renumbered(Settling settled) {
    List<IntArrayList> children =
        Stream.generate(IntArrayList::new).limit(cores.size() + 1L).toList();
    IntStream.range(0, cores.size())
        .filter(core -> !settled.removed.get(core))
        .boxed()
        .sorted(Comparator.comparingInt(core -> -settled.counts[core]))
        .forEach(core -> children.get(settled.parents[core] + 1).add((int) core));
    IntArrayList order = new IntArrayList(children.get(0));
    // Shifted by one, so that no core stays no core.
    int[] numbers = new int[cores.size() + 1];
    numbers[0] = NONE;
    for (int number = 0; number < order.size(); number++) {
      numbers[order.getInt(number) + 1] = number;
      order.addAll(children.get(order.getInt(number) + 1));
    }
    // A representative without graphs has no core of its own, and points at the one above.
    settled.removed.stream()
        .forEach(core -> numbers[core + 1] = numbers[settled.parents[core] + 1]);
    return new TreeSearch.Result(
        order.intStream().mapToObj(cores::get).toList(),
        order.intStream().map(core -> numbers[settled.parents[core] + 1]).toArray(),
        Stream.of(representatives)
            .map(ranks -> Arrays.stream(ranks).map(core -> numbers[core + 1]).toArray())
            .toArray(int[][]::new),
        Arrays.stream(settled.places).map(core -> numbers[core + 1]).toArray());
  }
}
