package org.struclus.cluster.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.LocalCorpus;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.cluster.loop.DistinctGraphs;
import org.struclus.cluster.loop.Partition;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;
import org.struclus.work.Workers;

class PaperStepsTest {
  private static final Parameters PAPER = Parameters.of(Preset.PAPER);
  private static final Parameters PUBLISHED = PAPER.with(Parameter.AS_PUBLISHED, true);

  private final Random random = new Random(15);
  private final LabelledGraph first = RandomGraphs.connected(random, 14, 8, 0.03);
  private final LabelledGraph second = RandomGraphs.connected(random, 14, 8, 0.03);

  @Test
  void oneLargeRepresentativeBeatsTwoOfMoreThanHalfItsSize() {
    WorkingModel model = model(List.of(path(4), path(3)), List.of(path(5)));
    Workspace workspace = new Workspace(() -> {});

    // Sizes 7 and 5 add up to more than 9, but their squares do not.
    assertThat(model.assign(path(6).canonical(), workspace))
        .isEqualTo(new Assignment(1, 0, 9.0 / 11));
    assertThat(model.assign(path(4).canonical(), workspace)).isEqualTo(new Assignment(0, 0, 1));
    assertThat(model.assign(path(2).canonical(), workspace).isNoise()).isTrue();
  }

  @Test
  void clustersWithSimilarRepresentativesMerge() {
    LabelledGraph variant = RandomGraphs.decorated(first, random, 2, 8);
    Corpus corpus = corpus(first, second, variant);
    Partition before = assigned(corpus, model(List.of(first), List.of(second), List.of(variant)));

    Partition after = new PaperSteps(corpus, PAPER).merge(before);

    assertThat(after.clusterCount()).isEqualTo(2);
    assertThat(List.of(after.size(0), after.size(1))).containsExactly(2L, 1L);
  }

  @Test
  void aPoorlyCoveredClusterIsSplit() {
    LabelledGraph good = RandomGraphs.comb(4);
    LabelledGraph a = RandomGraphs.decorated(first, random, 1, 1);
    LabelledGraph b = RandomGraphs.decorated(second, random, 1, 1);
    Corpus corpus = corpus(good, good, a, a, a, b, b, b);
    Partition before = assigned(corpus, model(List.of(good), List.of(path(1))));
    assertThat(before.size(1)).isEqualTo(6);

    Partition after = new PaperSteps(corpus, PAPER).split(before);

    assertThat(after.clusters().stream().map(cluster -> cluster.representatives().get(0).key()))
        .containsExactlyInAnyOrder(good.key(), a.key(), b.key());
  }

  @Test
  void minimumSupportFollowsRelativeCoverage() {
    LabelledGraph good = RandomGraphs.comb(4);
    Partition partition = assigned(corpus(good, path(2)), model(List.of(good), List.of(path(1))));

    // Coverages 1 and 1/3 are 1.5 and 0.5 of their mean.
    Homogeneity homogeneity = Homogeneity.of(partition);
    assertThat(homogeneity.minSupport(List.of(good), good.size(), PAPER)).isEqualTo(0.99);
    assertThat(homogeneity.minSupport(List.of(path(1)), 3, PAPER))
        .isCloseTo(0.4 + 0.59 * 0.5 / 0.9, within(1e-12));
    assertThat(Homogeneity.objective(partition, 1)).isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void theNoiseCountsAsAClusterThatNothingCovers() {
    Partition partition = assigned(corpus(chain(1, 2), chain(3, 4)), model(List.of(chain(1, 2))));

    assertThat(Homogeneity.of(partition).meanCoverage()).isEqualTo(0.5);
    assertThat(Homogeneity.objective(partition, 1)).isEqualTo(0.5);
  }

  @Test
  void aFlatObjectiveStopsAtTheEarliestIterationAllowed() {
    List<LabelledGraph> graphs = List.of(first, first, second, second);

    assertThat(StruClus.cluster(graphs, PAPER).iterations()).isEqualTo(6);
    assertThat(StruClus.cluster(graphs, PAPER.with(Parameter.MAX_ITERATIONS, 5)).converged())
        .isFalse();
  }

  @Test
  void poorClustersElsewhereDoNotLetAChanceLikenessMerge() {
    // These two share 5 of their 11 vertices and edges.
    LabelledGraph a = chain(1, 2, 3, 4, 5, 6);
    LabelledGraph b = chain(1, 2, 3, 7, 8, 9);
    Corpus corpus = corpus(a, b, chain(10, 0, 0, 0, 0, 0), chain(11, 0, 0, 0, 0, 0));
    Partition before =
        assigned(corpus, model(List.of(a), List.of(b), List.of(chain(10)), List.of(chain(11))));

    assertThat(new PaperSteps(corpus, PAPER).merge(before).clusterCount()).isEqualTo(4);
  }

  @Test
  void aMergerIsDescribedByWhatItsHalvesShare() {
    LabelledGraph a = chain(1, 2, 3, 4, 5);
    LabelledGraph b = chain(1, 2, 3, 4, 6);
    Corpus corpus = corpus(a, b);

    Partition after =
        new PaperSteps(corpus, PAPER).merge(assigned(corpus, model(List.of(a), List.of(b))));

    assertThat(representatives(after.clusters())).containsExactly(List.of(chain(1, 2, 3, 4)));
  }

  @Test
  void whatMostGraphsContainIsNoRepresentative() {
    assertThat(updatedBesideACommonVertex(PAPER)).containsExactly(chain(1, 2, 3));
  }

  @Test
  void twoStrangersDoNotCostAClusterItsCore() {
    assertThat(updatedWithTwoStrangers(PAPER)).containsExactly(chain(1, 2, 3, 4, 5, 6));
  }

  @Test
  void aSideChainOfOtherClustersFoundsNoCluster() {
    assertThat(splitBesideASideChain(PAPER)).containsExactly(List.of(chain(1, 2, 3)));
  }

  @Test
  void theUpdateMakesAClusterOfNoiseThatSharesACore() {
    Corpus corpus = corpus(chain(1, 2, 3, 4), chain(1, 2, 3, 5));

    WorkingModel next =
        new PaperSteps(corpus, PAPER).updateRepresentatives(Partition.allNoise(corpus, PAPER));

    assertThat(representatives(next.clusters())).containsExactly(List.of(chain(1, 2, 3)));
  }

  @Test
  void asPublishedNoPatternNeedsToBeSpecific() {
    assertThat(updatedBesideACommonVertex(PUBLISHED)).containsExactly(chain(1, 2, 3), chain(9));
    assertThat(splitBesideASideChain(PUBLISHED)).contains(List.of(chain(7, 8, 9)));
  }

  @Test
  void asPublishedAClusterIsMinedOnceInAnUpdate() {
    assertThat(updatedWithTwoStrangers(PUBLISHED)).containsExactly(chain(1, 2));
  }

  @Test
  void asPublishedSimMinAndSimNumAloneDecideAMerger() {
    LabelledGraph a = chain(1, 2, 3, 4, 5, 6);
    LabelledGraph b = chain(1, 2, 3, 7, 8, 9);
    Corpus corpus = corpus(a, b);
    Partition before = assigned(corpus, model(List.of(a), List.of(b)));

    assertThat(new Separation(corpus, PUBLISHED).mergedIds(before)).containsExactly(0, 1);
    assertThat(new Separation(corpus, PUBLISHED.with(Parameter.MERGE_PAIRS, 1)).mergedIds(before))
        .containsExactly(0, 0);
  }

  @Test
  void asPublishedASmallClusterIsNotSplit() {
    Corpus corpus = corpus(chain(1, 2, 3));
    Partition before = assigned(corpus, model(List.of(chain(1, 2))));

    assertThat(representatives(new PaperSteps(corpus, PUBLISHED).split(before).clusters()))
        .containsExactly(List.of(chain(1, 2)));
  }

  @Test
  void badParametersAreNamed() {
    assertThatThrownBy(() -> PAPER.with(Parameter.MIN_COVERAGE, Double.NaN))
        .hasMessage("'minCoverage' must be a number from 0 to 1, not NaN");
    assertThatThrownBy(() -> PAPER.with(Parameter.LOW_SUPPORT, 1.0).validated())
        .hasMessage("'lowSupport' (1.0) must not be above 'highSupport' (0.99)");
  }

  // A cluster of two with the core 1-2-3. They contain a 9, and so do ten other graphs.
  private static List<LabelledGraph> updatedBesideACommonVertex(Parameters parameters) {
    List<LabelledGraph> graphs = new ArrayList<>(Collections.nCopies(10, chain(9, 8)));
    graphs.addAll(List.of(chain(1, 2, 3, 4, 9), chain(1, 2, 3, 5, 9)));
    return firstUpdated(graphs, model(List.of(chain(1, 2, 3)), List.of(chain(9, 8))), parameters);
  }

  // A cluster of twenty equal graphs, and two more that came in by its small representative.
  private static List<LabelledGraph> updatedWithTwoStrangers(Parameters parameters) {
    LabelledGraph core = chain(1, 2, 3, 4, 5, 6);
    List<LabelledGraph> graphs = new ArrayList<>(Collections.nCopies(20, core));
    graphs.addAll(List.of(chain(1, 2, 7, 7, 7, 7), chain(1, 2, 8, 8, 8, 8)));
    return firstUpdated(graphs, model(List.of(core, chain(1, 2))), parameters);
  }

  private static List<LabelledGraph> firstUpdated(
      List<LabelledGraph> graphs, WorkingModel model, Parameters parameters) {
    Corpus corpus = corpus(graphs.toArray(LabelledGraph[]::new));
    return representatives(
            new PaperSteps(corpus, parameters)
                .updateRepresentatives(assigned(corpus, model))
                .clusters())
        .get(0);
  }

  // Two noise graphs share only the 7-8-9 that the twenty members of a cluster carry too.
  private static List<List<LabelledGraph>> splitBesideASideChain(Parameters parameters) {
    List<LabelledGraph> graphs = new ArrayList<>(Collections.nCopies(20, chain(1, 2, 3, 7, 8, 9)));
    graphs.addAll(List.of(chain(4, 7, 8, 9), chain(5, 7, 8, 9)));
    Corpus corpus = corpus(graphs.toArray(LabelledGraph[]::new));
    Partition before = assigned(corpus, model(List.of(chain(1, 2, 3))));
    return representatives(new PaperSteps(corpus, parameters).split(before).clusters());
  }

  private static List<List<LabelledGraph>> representatives(List<WorkingCluster> clusters) {
    return clusters.stream().map(WorkingCluster::representatives).toList();
  }

  private static LabelledGraph chain(int... labels) {
    GraphBuilder builder = LabelledGraph.builder();
    for (int label : labels) {
      int v = builder.addVertex(label);
      if (v > 0) {
        builder.addEdge(v - 1, v, 0);
      }
    }
    return PAPER.prepare(builder.build());
  }

  private static Partition assigned(Corpus corpus, WorkingModel model) {
    return Partition.allNoise(corpus, PAPER).assign(model);
  }

  @SafeVarargs
  private static WorkingModel model(List<LabelledGraph>... representatives) {
    List<WorkingCluster> clusters = new ArrayList<>();
    for (List<LabelledGraph> patterns : representatives) {
      clusters.add(new WorkingCluster(patterns));
    }
    return ClusteringMethod.modelOf(PAPER, clusters);
  }

  private static Corpus corpus(LabelledGraph... graphs) {
    Workers workers = Workers.onCallingThread();
    return new LocalCorpus(
        new DistinctGraphs(Arrays.asList(graphs), PAPER, workers).distinct(), workers);
  }

  private static LabelledGraph path(int vertices) {
    int[] ends = new int[2 * (vertices - 1)];
    Arrays.setAll(ends, i -> (i + 1) / 2);
    return RandomGraphs.plain(vertices, ends);
  }
}
