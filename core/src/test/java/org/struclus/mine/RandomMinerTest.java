package org.struclus.mine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.match.BruteForce;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.mine.RandomMiner.AfterMiss;
import org.struclus.mine.SupportTest.Verdict;

class RandomMinerTest {
  private static final int LABELS = 3;

  @Test
  void underExactCountingAPatternIsFrequentAndNoExtensionIs() {
    Random random = new Random(9);
    for (int round = 0; round < 150; round++) {
      int labels = 1 + round % LABELS;
      List<LabelledGraph> graphs =
          IntStream.range(0, 10)
              .mapToObj(i -> RandomGraphs.connected(random, 8, labels, 0.12))
              .toList();
      int minCount = 2 + random.nextInt(8);
      RandomMiner miner = miner(new MiningProblem(graphs, minCount, graphs.size(), 0.5));

      LabelledGraph pattern = miner.mine(round);

      assertThat(isMaximalFrequent(pattern, graphs, minCount)).as("round %d", round).isTrue();
      assertThat(miner.overruns()).isZero();
    }
  }

  @Test
  void drawingAVertexAfterEachMissTakesOtherPathsToMaximalPatterns() {
    Random random = new Random(16);
    List<LabelledGraph> graphs =
        IntStream.range(0, 10)
            .mapToObj(i -> RandomGraphs.connected(random, 8, LABELS, 0.12))
            .toList();
    MiningProblem problem = new MiningProblem(graphs, 3, graphs.size(), 0.5);
    RandomMiner miner = new RandomMiner(problem, AfterMiss.ANY_VERTEX, new Matcher(), () -> {});

    List<LabelledGraph> patterns = IntStream.range(0, 30).mapToObj(miner::mine).toList();

    assertThat(patterns)
        .allMatch(pattern -> isMaximalFrequent(pattern, graphs, 3))
        .isNotEqualTo(IntStream.range(0, 30).mapToObj(miner(problem)::mine).toList());
  }

  @Test
  void sampledCountingErrsLessOftenThanAllowed() {
    Random random = new Random(10);
    LabelledGraph core = RandomGraphs.connected(random, 4, LABELS, 0.2);
    List<LabelledGraph> graphs = new ArrayList<>();
    IntStream.range(0, 960)
        .forEach(i -> graphs.add(RandomGraphs.decorated(core, random, 5, LABELS)));
    int wrong = 0;
    for (int round = 0; round < 60; round++) {
      Collections.shuffle(graphs, random);
      int minCount = 100 + 10 * round;
      LabelledGraph pattern = miner(new MiningProblem(graphs, minCount, 30, 0.05)).mine(round);
      wrong += isMaximalFrequent(pattern, graphs, minCount) ? 0 : 1;
    }
    assertThat(wrong).isLessThanOrEqualTo(3);
  }

  @Test
  void eachSingleTestKeepsItsSignificanceAtTheThreshold() {
    Random random = new Random(11);
    SupportTest test = new SupportTest(100_000, 40_000, 30, 0.05);
    for (int level = 0; level < 4; level++) {
      int rejected = 0;
      int accepted = 0;
      for (int round = 0; round < 10_000; round++) {
        int count = (int) random.doubles(test.sampleSize(level)).filter(x -> x < 0.4).count();
        rejected += test.judge(level, count) == Verdict.INFREQUENT ? 1 : 0;
        accepted += test.judge(level, count) == Verdict.FREQUENT ? 1 : 0;
      }
      assertThat(rejected).isBetween(200, 550);
      assertThat(accepted).isBetween(200, 550);
    }
  }

  @Test
  void seedsLeadToDifferentPatterns() {
    List<LabelledGraph> graphs = RandomGraphs.families(new Random(12), 4, 80);
    RandomMiner miner = miner(new MiningProblem(graphs, 20, 30, 0.5));
    Set<LabelledGraph> patterns = new HashSet<>();

    IntStream.range(0, 30).forEach(seed -> patterns.add(miner.mine(seed)));

    assertThat(patterns).hasSizeGreaterThan(3).contains(miner.mine(0));
  }

  @Test
  void findsTheWholeOfASymmetricCore() {
    List<LabelledGraph> graphs = IntStream.range(12, 30).mapToObj(RandomGraphs::comb).toList();

    LabelledGraph pattern = miner(new MiningProblem(graphs, graphs.size(), 30, 0.5)).mine(1);

    assertThat(pattern).isEqualTo(RandomGraphs.comb(12).canonical());
  }

  @Test
  void aWalkThatHitsABoundSaysSoAndItsPatternIsStillFrequent() {
    List<LabelledGraph> graphs = IntStream.range(100, 110).mapToObj(RandomGraphs::comb).toList();
    RandomMiner miner = miner(new MiningProblem(graphs, graphs.size(), 30, 0.5));

    LabelledGraph pattern = miner.mine(1);

    assertThat(miner.overruns()).isOne();
    assertThat(miner.wasHard()).isTrue();
    assertThat(pattern.edgeCount()).isGreaterThan(50);
    assertThat(graphs).allMatch(graph -> new Matcher().contains(graph, Pattern.of(pattern)));
  }

  @Test
  void oneHardGraphDoesNotMakeAWalkHard() {
    List<LabelledGraph> graphs = new ArrayList<>(Collections.nCopies(9, RandomGraphs.comb(8)));
    graphs.add(RandomGraphs.comb(900));
    RandomMiner miner = miner(new MiningProblem(graphs, graphs.size(), 30, 0.5));

    assertThat(miner.mine(1).canonical()).isEqualTo(RandomGraphs.comb(8).canonical());
    assertThat(miner.overruns()).isOne();
    assertThat(miner.wasHard()).isFalse();
  }

  private static RandomMiner miner(MiningProblem problem) {
    return new RandomMiner(problem, AfterMiss.SAME_VERTEX, new Matcher(), () -> {});
  }

  private static boolean isMaximalFrequent(
      LabelledGraph pattern, List<LabelledGraph> graphs, int minCount) {
    List<LabelledGraph> hosts =
        graphs.stream().filter(g -> BruteForce.contains(g, pattern)).toList();
    int n = pattern.vertexCount();
    for (int v = 0; v < n; v++) {
      for (int w = v + 1; w < n + LABELS; w++) {
        for (int label = 0; label < 2 && pattern.arc(v, w) < 0; label++) {
          GraphBuilder builder = RandomGraphs.copy(pattern);
          builder.addEdge(v, w < n ? w : builder.addVertex(w - n), label);
          LabelledGraph extended = builder.build();
          if (hosts.stream().filter(g -> BruteForce.contains(g, extended)).count() >= minCount) {
            return false;
          }
        }
      }
    }
    return hosts.size() >= minCount;
  }
}
