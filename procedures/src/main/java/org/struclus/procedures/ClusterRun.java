package org.struclus.procedures;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Model;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.input.Input;
import org.struclus.procedures.input.Input.Problem;
import org.struclus.procedures.input.InputReader;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Catalog;
import org.struclus.procedures.store.ClusteringWriter;
import org.struclus.procedures.store.Labelling;
import org.struclus.procedures.store.Member;
import org.struclus.work.Workers;

/** One run from the store to clusters, and the three things a call can do with it. */
final class ClusterRun {
  private final ClusterConfig config;
  private final Input input;
  private final Clustering clustering;
  private final long readMillis;
  private final long computeMillis;

  /** Reads the graphs and clusters them. */
  ClusterRun(ClusterConfig config, Batches batches, Workers workers, Consumer<String> progress) {
    this.config = config;
    long start = System.nanoTime();
    progress.accept("reading");
    input = InputReader.read(batches, config);
    readMillis = millisSince(start);
    start = System.nanoTime();
    clustering = StruClus.cluster(input.graphs(), config.parameters(), workers, progress);
    computeMillis = millisSince(start);
  }

  List<Problem> problems() {
    return input.problems();
  }

  SummaryRow summary() {
    return summary(List.of(), 0);
  }

  /** Publishes the clustering in place of any other of its name. */
  SummaryRow write(Catalog catalog, Batches batches) {
    long start = System.nanoTime();
    ClusteringWriter writer =
        new ClusteringWriter(
            batches, config.name(), clustering, input.labelling(), input.members(), exemplars());
    List<Integer> deleted =
        catalog.replace(
            config.name(), rootId -> writer.write(rootId, summary().storedProperties()));
    return summary(deleted, millisSince(start));
  }

  /** Returns a row for each graph whose node still exists, made when it is asked for. */
  Stream<MemberRow> members(Transaction transaction) {
    Labelling labelling = input.labelling();
    Model model = clustering.model();
    List<List<@Nullable String>> smarts = new ArrayList<>();
    for (Cluster cluster : model.clusters()) {
      List<@Nullable String> ofCluster = new ArrayList<>();
      cluster
          .representatives()
          .forEach(pattern -> ofCluster.add(labelling.smarts(pattern, model.ringMarks())));
      smarts.add(ofCluster);
    }
    return IntStream.of(inOrder())
        .mapToObj(
            graph -> {
              Member member = input.members().get(graph);
              Assignment to = clustering.assignment(graph);
              String largest =
                  to.isNoise() ? null : smarts.get(to.cluster()).get(to.representative());
              return member
                  .node(transaction)
                  .map(
                      node ->
                          new MemberRow(node, member.id(), to.cluster(), to.coverage(), largest));
            })
        .flatMap(Optional::stream);
  }

  private int[] inOrder() {
    List<Member> members = List.copyOf(input.members());
    int[] graphs = IntStream.range(0, members.size()).toArray();
    IntArrays.mergeSort(graphs, (a, b) -> Member.ORDER.compare(members.get(a), members.get(b)));
    return graphs;
  }

  // Among copies of one structure the lowest id is the exemplar, whatever order the store has.
  private int[] exemplars() {
    int[] exemplars = new int[clustering.model().clusters().size()];
    Arrays.setAll(exemplars, cluster -> clustering.summary(cluster).exemplar());
    List<LabelledGraph> graphs = input.graphs();
    List<Member> members = input.members();
    for (int graph = 0; graph < graphs.size(); graph++) {
      int cluster = clustering.assignment(graph).cluster();
      if (cluster != Assignment.NOISE
          && graphs.get(graph).equals(graphs.get(exemplars[cluster]))
          && Member.ORDER.compare(members.get(graph), members.get(exemplars[cluster])) < 0) {
        exemplars[cluster] = graph;
      }
    }
    return exemplars;
  }

  private SummaryRow summary(List<Integer> deleted, long writeMillis) {
    List<Problem> problems = new ArrayList<>(input.problems());
    deleted.forEach(
        graph ->
            problems.add(new Problem(input.members().get(graph), "it was deleted during the run")));
    return new SummaryRow(
        config.name(),
        input.members().size() - deleted.size(),
        clustering.model().clusters().size(),
        clustering.noiseCount()
            - deleted.stream().filter(graph -> clustering.assignment(graph).isNoise()).count(),
        problems.size(),
        SummaryRow.listed(problems),
        clustering.coverage(),
        clustering.iterations(),
        clustering.converged(),
        readMillis,
        computeMillis,
        writeMillis,
        config.toMap(),
        clustering.overruns());
  }

  private static long millisSince(long nanoTime) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanoTime);
  }
}
