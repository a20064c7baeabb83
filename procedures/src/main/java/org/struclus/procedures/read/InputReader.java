package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.read.MemberReader.Batch;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.runtime.JobProgress;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;

/** Finds the nodes that a configuration selects, and reads their graphs in parallel. */
public final class InputReader {
  // The sizes of molecules vary by about half their mean, so this many give the mean to about 2%.
  private static final int SAMPLE = 500;
  // For each worker, between two looks at how large the graphs really are.
  private static final int ROUND = 5_000;

  private final Batches batches;
  private final ClusterConfig config;
  private final NodeSelection selection;
  private final List<String> selected;

  /** Selects the nodes, or throws an error that says why there are none. */
  public InputReader(Batches batches, ClusterConfig config) {
    this.batches = batches;
    this.config = config;
    selection = new NodeSelection(ReadScope.of(config), batches);
    batches.job().progress().phase("selecting");
    selected = selection.elementIds();
  }

  /**
   * Takes the census, or throws the error with which a run would refuse the configuration. It holds
   * only a sample of the graphs, so it also works for a selection that is too large to cluster.
   */
  public InputCensus census() {
    List<Batch<Integer>> sample = sampleSizes();
    if (sample.stream().allMatch(batch -> batch.values().isEmpty())) {
      String reason = selection.unreadable(problems(sample)).getMessage();
      throw new IllegalArgumentException(
          selected.size() <= SAMPLE
              ? reason
              : "The estimate reads a sample of %d of the %d selected nodes. %s"
                  .formatted(SAMPLE, selected.size(), reason));
    }
    return new InputCensus(selected.size(), mean(sample));
  }

  /**
   * Reads at least one graph, or throws an error that says why there is none.
   *
   * @param makeRoom is given the census before the graphs are read, and again as they correct it
   */
  public RunInput read(Consumer<InputCensus> makeRoom) {
    if (config.mapping().kind() != Schema.GRAPH) {
      MoleculeReader reader = moleculeReader();
      return join(
          readAll(node -> config.parameters().prepare(reader.read(node)), makeRoom),
          new MoleculeLabelling(config.method().preparation()));
    }
    PlainGraphReader reader = new PlainGraphReader(config.mapping());
    List<Batch<LabelledGraph>> read = readAll(reader::read, makeRoom);
    PlainLabelling labelling = reader.labelling();
    UnaryOperator<LabelledGraph> renumbering = reader.renumberingTo(labelling);
    batches.forEach(
        read,
        batch ->
            batch
                .values()
                .replaceAll(
                    graph -> {
                      batches.checkCancelled();
                      return config.parameters().prepare(renumbering.apply(graph));
                    }));
    return join(read, labelling);
  }

  private List<Batch<LabelledGraph>> readAll(
      Function<Node, LabelledGraph> reader, Consumer<InputCensus> makeRoom) {
    JobProgress progress = batches.job().progress();
    int count = selected.size();
    double sampled = mean(sampleSizes());
    makeRoom.accept(new InputCensus(count, sampled));
    progress.phase("reading", count);
    List<Batch<LabelledGraph>> read = new ArrayList<>();
    int round = ROUND * batches.job().workers().concurrency();
    long elements = 0;
    for (int from = 0; from < count; from += round) {
      int to = Math.min(count, from + round);
      for (Batch<LabelledGraph> batch : members().read(selected.subList(from, to), reader)) {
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
  private List<Batch<Integer>> sampleSizes() {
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
    Function<Node, LabelledGraph> reader =
        config.mapping().kind() == Schema.GRAPH
            ? new PlainGraphReader(config.mapping())::read
            : moleculeReader()::read;
    return members().read(sample, reader.andThen(LabelledGraph::size));
  }

  private static double mean(List<Batch<Integer>> sizes) {
    return sizes.stream()
        .flatMap(batch -> batch.values().stream())
        .mapToInt(size -> size)
        .average()
        .orElse(0);
  }

  private MemberReader members() {
    return new MemberReader(batches, ReadScope.of(config));
  }

  private MoleculeReader moleculeReader() {
    return new MoleculeReader(config.source(), config.method().preparation(), config.mapping());
  }

  private static <T> List<Problem> problems(List<Batch<T>> read) {
    return read.stream()
        .flatMap(batch -> batch.problems().stream())
        .sorted(Comparator.comparing(Problem::member, Member.ORDER))
        .toList();
  }

  private RunInput join(List<Batch<LabelledGraph>> read, Labelling labelling) {
    MemberPages members = new MemberPages(read.stream().map(Batch::members).toList());
    List<LabelledGraph> graphs = new ArrayList<>(members.size());
    read.forEach(batch -> graphs.addAll(batch.values()));
    List<Problem> problems = problems(read);
    if (graphs.isEmpty()) {
      throw selection.unreadable(problems);
    }
    return new RunInput(members, graphs, labelling, problems);
  }
}
