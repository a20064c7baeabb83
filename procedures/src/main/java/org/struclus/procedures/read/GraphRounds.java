package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.read.MemberReader.Batch;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.JobProgress;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;

/** Reads the graphs of many nodes in rounds, and says before each how much room they will take. */
public final class GraphRounds {
  // The sizes of molecules vary by about half their mean, so this many give the mean to about 2%.
  static final int SAMPLE = 500;
  // For each worker, between two looks at how large the graphs really are.
  private static final int ROUND = 5_000;

  private final Job job;
  private final MemberReader members;
  private final List<String> selected;

  public GraphRounds(Batches batches, ReadScope scope, List<String> elementIds) {
    job = batches.job();
    members = new MemberReader(batches, scope);
    selected = elementIds;
  }

  /**
   * Reads all the nodes, and keeps their order.
   *
   * @param sampler reads the few graphs from which the size of all is first estimated
   * @param makeRoom is given the census before the graphs are read, and again as they correct it
   */
  public List<Batch<LabelledGraph>> read(
      Function<Node, LabelledGraph> sampler,
      Function<Node, LabelledGraph> reader,
      Consumer<InputCensus> makeRoom) {
    JobProgress progress = job.progress();
    int count = selected.size();
    double sampled = mean(sampleSizes(sampler));
    makeRoom.accept(new InputCensus(count, sampled));
    progress.phase("reading", count);
    List<Batch<LabelledGraph>> read = new ArrayList<>();
    int round = ROUND * job.workers().concurrency();
    long elements = 0;
    for (int from = 0; from < count; from += round) {
      int to = Math.min(count, from + round);
      for (Batch<LabelledGraph> batch : members.read(selected.subList(from, to), reader)) {
        read.add(batch);
        elements += batch.values().stream().mapToLong(LabelledGraph::size).sum();
      }
      // A few very large graphs escape a sample.
      makeRoom.accept(new InputCensus(count, (elements + (count - to) * sampled) / count));
      progress.advance(to - from);
    }
    return read;
  }

  // One from each stretch of the selection. Its start would not do: files are often sorted by size.
  List<Batch<Integer>> sampleSizes(Function<Node, LabelledGraph> reader) {
    SplittableRandom random = new SplittableRandom(1);
    long size = selected.size();
    List<String> sample =
        size <= SAMPLE
            ? selected
            : IntStream.range(0, SAMPLE)
                .mapToObj(
                    i ->
                        selected.get(
                            (int) random.nextLong(i * size / SAMPLE, (i + 1) * size / SAMPLE)))
                .toList();
    return members.read(sample, reader.andThen(LabelledGraph::size));
  }

  static double mean(List<Batch<Integer>> sizes) {
    return sizes.stream()
        .flatMap(batch -> batch.values().stream())
        .mapToInt(size -> size)
        .average()
        .orElse(0);
  }

  /** Returns the nodes that could not be read, by dataset and id. */
  public static <T> List<Problem> problems(List<Batch<T>> read) {
    return read.stream()
        .flatMap(batch -> batch.problems().stream())
        .sorted(Comparator.comparing(Problem::member, Member.ORDER))
        .toList();
  }
}
