package org.struclus.procedures.cluster;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Exemplars;
import org.struclus.cluster.Model;
import org.struclus.cluster.StruClus;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.read.InputReader;
import org.struclus.procedures.read.RunInput;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.catalog.LabelSwitch;
import org.struclus.procedures.store.write.ClusteringToWrite;
import org.struclus.procedures.store.write.Placement;

/** One run from the store to clusters, and the three things a call can do with it. */
public final class ClusterRun {
  private final ClusterConfig config;
  private final Batches batches;
  private final Job job;
  private final List<Member> members;
  private final Labelling labelling;
  private final List<Problem> problems;
  private final int[] exemplars;
  private final Clustering clustering;
  private final long readMillis;
  private final long computeMillis;

  /** Reads the graphs and clusters them, if there is room also to hide the replaced clustering. */
  public ClusterRun(ClusterConfig config, Batches batches, LabelSwitch replaced) {
    this.config = config;
    this.batches = batches;
    job = batches.job();
    long start = System.nanoTime();
    RunInput input =
        new InputReader(batches, config)
            .read(
                census ->
                    job.memory()
                        .atLeast(
                            new MemoryModel(census, config, job.workers().concurrency(), replaced)
                                .need()));
    readMillis = millisSince(start);
    start = System.nanoTime();
    clustering =
        StruClus.cluster(input.graphs(), config.parameters(), job.workers(), job.progress()::phase);
    computeMillis = millisSince(start);
    members = input.members();
    labelling = input.labelling();
    problems = input.problems();
    exemplars = Exemplars.of(clustering, input.graphs(), members, Member.ORDER);
    // The graphs are let go, which makes room for the transaction that publishes.
    job.memory().atMost(MemoryModel.ofResult(members.size() + problems.size(), clustering.model()));
  }

  public SummaryRow summary() {
    return new SummaryRow(
        config.name(),
        members.size(),
        clustering.model().clusters().size(),
        clustering.noiseCount(),
        problems.size(),
        SummaryRow.listed(problems),
        clustering.coverage(),
        clustering.iterations(),
        clustering.converged(),
        readMillis,
        computeMillis,
        0,
        config.toMap(),
        clustering.overruns());
  }

  /** Publishes the clustering in place of any other of its name. */
  public SummaryRow write() {
    ClusteringToWrite finished =
        new ClusteringToWrite(
            clustering.model(),
            labelling,
            IntStream.range(0, exemplars.length).mapToObj(clustering::summary).toList(),
            IntStream.of(exemplars).mapToObj(members::get).toList(),
            members.size(),
            List.of(byCluster()));
    return Publication.write(summary(), finished, commonDataset(), batches);
  }

  /** Returns a row for each graph whose node still exists, made when it is asked for. */
  public Stream<MemberRow> members(Transaction transaction) {
    if (!problems.isEmpty()) {
      job.warn(
          "skipped " + problems.size() + " unreadable records. struclus.cluster.stats lists them.");
    }
    job.progress().phase("streaming");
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
              Member member = members.get(graph);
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
    List<Member> unpacked = List.copyOf(members);
    int[] graphs = IntStream.range(0, members.size()).toArray();
    IntArrays.mergeSort(graphs, (a, b) -> Member.ORDER.compare(unpacked.get(a), unpacked.get(b)));
    return graphs;
  }

  // In this order, batches that run side by side seldom want the same cluster's lock.
  private List<Placement> byCluster() {
    int[] graphs = IntStream.range(0, members.size()).toArray();
    IntArrays.radixSort(
        IntStream.of(graphs).map(graph -> clustering.assignment(graph).cluster()).toArray(),
        graphs);
    return new AbstractList<>() {
      @Override
      public Placement get(int i) {
        return new Placement(members.get(graphs[i]), clustering.assignment(graphs[i]));
      }

      @Override
      public int size() {
        return graphs.length;
      }
    };
  }

  // What `assign` looks in by default, after a run on listed nodes.
  private Map<String, Object> commonDataset() {
    String first = members.get(0).dataset();
    return config.nodes() != null
            && !first.isBlank()
            && members.stream().allMatch(member -> member.dataset().equals(first))
        ? Map.of(Keys.COMMON_DATASET, first)
        : Map.of();
  }

  private static long millisSince(long nanoTime) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanoTime);
  }
}
