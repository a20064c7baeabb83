package org.struclus.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.LocalCorpus;
import org.struclus.cluster.loop.DistinctGraphs;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.match.BruteForce;
import org.struclus.work.Workers;

/** What every preset promises. */
class StruClusTest {
  private static final int FAMILIES = 6;
  private static final List<LabelledGraph> GRAPHS = graphs();

  // Six families of 40, then 15 unrelated graphs, then 10 repeats.
  private static List<LabelledGraph> graphs() {
    Random random = new Random(13);
    List<LabelledGraph> graphs = new ArrayList<>(RandomGraphs.families(random, FAMILIES, 240));
    IntStream.range(0, 15).forEach(i -> graphs.add(RandomGraphs.connected(random, 16, 6, 0.03)));
    IntStream.range(0, 10).forEach(i -> graphs.add(RandomGraphs.shuffled(graphs.get(i), random)));
    return graphs;
  }

  @ParameterizedTest
  @EnumSource
  void findsPlantedFamilies(Preset preset) {
    Clustering clustering = StruClus.cluster(GRAPHS, Parameters.of(preset));

    int[] families = IntStream.range(0, 240).map(i -> i % FAMILIES).toArray();
    int[] found = IntStream.range(0, 240).map(i -> clustering.assignment(i).cluster()).toArray();
    assertThat(Quality.of(families, found).nvi()).isGreaterThan(0.95);
    assertThat(clustering.converged()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void afterEveryIterationEachMemberContainsARepresentative(Preset preset) {
    Parameters parameters = Parameters.of(preset);
    DistinctGraphs input = new DistinctGraphs(GRAPHS, parameters, Workers.onCallingThread());
    List<Long> checked = new ArrayList<>();

    StruClus.Outcome outcome =
        StruClus.run(
            new LocalCorpus(input.distinct(), Workers.onCallingThread()),
            parameters,
            phase -> {},
            partition -> {
              List<DistinctGraph> members =
                  input.distinct().stream().filter(i -> i.cluster >= 0).toList();
              for (DistinctGraph member : members) {
                assertThat(partition.clusters().get(member.cluster).representatives())
                    .anyMatch(pattern -> contains(member.graph, pattern));
              }
              checked.add((long) members.size());
            });

    assertThat(checked).hasSize(outcome.iterations()).allMatch(members -> members > 200);
  }

  @ParameterizedTest
  @EnumSource
  void threadsAndOrderChangeNothing(Preset preset) {
    Random random = new Random(14);
    List<Integer> order = new ArrayList<>(IntStream.range(0, GRAPHS.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<LabelledGraph> shuffled =
        order.stream().map(i -> RandomGraphs.shuffled(GRAPHS.get(i), random)).toList();
    Clustering expected = StruClus.cluster(GRAPHS, Parameters.of(preset));
    ExecutorService pool = Executors.newFixedThreadPool(5);
    try {
      Clustering actual =
          StruClus.cluster(
              shuffled, Parameters.of(preset), new Workers(pool, 5, () -> {}), p -> {});

      assertThat(actual.model().clusters()).isEqualTo(expected.model().clusters());
      for (int i = 0; i < order.size(); i++) {
        assertThat(actual.assignment(i)).isEqualTo(expected.assignment(order.get(i)));
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource
  void partitionsChangeNothing(Preset preset) {
    Parameters parameters = Parameters.of(preset);
    Clustering expected = StruClus.cluster(GRAPHS, parameters);
    for (int partitions : new int[] {1, 4, 16}) {
      ListShards.assertSameOn(partitions, GRAPHS, parameters, expected);
    }
  }

  @Test
  void partitionsChangeNothingAsPublished() {
    Parameters parameters = Parameters.of(Preset.PAPER).with(Parameter.AS_PUBLISHED, true);

    ListShards.assertSameOn(4, GRAPHS, parameters, StruClus.cluster(GRAPHS, parameters));
  }

  @ParameterizedTest
  @EnumSource
  void aCopyOfTheModelAssignsAsTheRunDid(Preset preset) {
    Clustering clustering =
        StruClus.cluster(GRAPHS, Parameters.of(preset).with(Parameter.MIN_CLUSTER_SIZE, 5));
    Model.Assigner assigner = ListShards.shipped(clustering.model()).assigner();

    for (int i = 0; i < GRAPHS.size(); i++) {
      assertThat(assigner.assign(GRAPHS.get(i))).isEqualTo(clustering.assignment(i));
    }
  }

  @ParameterizedTest
  @EnumSource
  void summariesAgreeWithBruteForce(Preset preset) {
    Clustering clustering =
        StruClus.cluster(GRAPHS, Parameters.of(preset).with(Parameter.MIN_CLUSTER_SIZE, 4));
    Model model = clustering.model();
    List<LabelledGraph> marked =
        GRAPHS.stream().map(g -> g.withRingMarks(model.ringMarks())).toList();
    int previousSize = Integer.MAX_VALUE;
    for (int c = 0; c < model.clusters().size(); c++) {
      int cluster = c;
      ClusterSummary summary = clustering.summary(c);
      List<Integer> members =
          IntStream.range(0, GRAPHS.size())
              .filter(i -> clustering.assignment(i).cluster() == cluster)
              .boxed()
              .toList();
      assertThat(summary.size()).isEqualTo(members.size()).isBetween(4, previousSize);
      assertThat(members).contains(summary.exemplar());
      previousSize = summary.size();
      List<LabelledGraph> patterns = model.clusters().get(c).representatives();
      for (int r = 0; r < patterns.size(); r++) {
        LabelledGraph pattern = patterns.get(r);
        double inside =
            (double) members.stream().filter(i -> contains(marked.get(i), pattern)).count();
        double everywhere = (double) marked.stream().filter(g -> contains(g, pattern)).count();
        assertThat(summary.support().get(r)).isEqualTo(inside / members.size()).isPositive();
        assertThat(summary.specificity().get(r)).isEqualTo(inside / everywhere);
      }
      double coverage = 0;
      for (int i : members) {
        coverage +=
            patterns.stream()
                    .filter(pattern -> contains(marked.get(i), pattern))
                    .mapToDouble(LabelledGraph::size)
                    .max()
                    .orElseThrow()
                / marked.get(i).size();
      }
      assertThat(summary.coverage()).isCloseTo(coverage / members.size(), within(1e-8));
    }
    assertThat(previousSize).isLessThan(GRAPHS.size());
  }

  @ParameterizedTest
  @EnumSource
  void tinyInputsGiveSensibleClusters(Preset preset) {
    Parameters parameters = Parameters.of(preset);
    LabelledGraph one = GRAPHS.get(0);
    LabelledGraph atom = RandomGraphs.plain(1);

    assertThat(StruClus.cluster(List.of(), parameters).model().clusters()).isEmpty();
    assertThat(StruClus.cluster(List.of(one), parameters).noiseCount()).isOne();
    assertThat(StruClus.cluster(List.of(RandomGraphs.plain(0), atom), parameters).noiseCount())
        .isEqualTo(2);
    for (LabelledGraph graph : List.of(one, atom)) {
      for (int copies : new int[] {2, 100}) {
        Clustering same = StruClus.cluster(Collections.nCopies(copies, graph), parameters);
        assertThat(same.model().clusters()).hasSize(1);
        assertThat(same.summary(0).size()).isEqualTo(copies);
        assertThat(same.coverage()).isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancellingStopsTheRun(Preset preset) {
    AtomicInteger checks = new AtomicInteger();
    Runnable cancellation =
        () -> {
          if (checks.incrementAndGet() > 10) {
            throw new CancellationException();
          }
        };
    Workers workers = new Workers(Runnable::run, 1, cancellation);

    assertThatThrownBy(() -> StruClus.cluster(GRAPHS, Parameters.of(preset), workers, p -> {}))
        .isInstanceOf(CancellationException.class);
  }

  // Brute force needs each vertex of the pattern to touch an earlier one, or it takes too long.
  private static boolean contains(LabelledGraph graph, LabelledGraph pattern) {
    List<Integer> order = new ArrayList<>(List.of(0));
    for (int i = 0; i < order.size(); i++) {
      for (int arc = pattern.firstArc(order.get(i)); arc < pattern.endArc(order.get(i)); arc++) {
        if (!order.contains(pattern.target(arc))) {
          order.add(pattern.target(arc));
        }
      }
    }
    assertThat(order).as("a representative is connected").hasSize(pattern.vertexCount());
    return BruteForce.contains(graph, RandomGraphs.induced(pattern, order).build());
  }
}
