package org.struclus.cluster.standard;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.graph.Features;
import org.struclus.neighbours.FeaturePrevalence;
import org.struclus.neighbours.NeighbourLists;
import org.struclus.neighbours.Network;

/**
 * Finds new clusters among the noise, which at first is all the data: from links to series, from
 * series to a tree, and from the tree to the families that cores explain best.
 *
 * <p>The links and the tree are held here, for all the items at once. Graphs are read only in
 * blocks and samples, wherever they lie. Time and memory are linear in the number of items.
 */
final class FamilySearch {
  private final Corpus corpus;
  private final Parameters parameters;
  private final FeaturePrevalence prevalence;
  private final BackgroundSample background;

  FamilySearch(Corpus corpus, Parameters parameters) {
    this.corpus = corpus;
    this.parameters = parameters;
    long[] holders =
        corpus.pass(
            Features.COUNT + 1,
            (item, counters, workspace) -> {
              counters[Features.COUNT]++;
              for (char feature : item.features()) {
                counters[feature]++;
              }
            });
    int population = Math.toIntExact(holders[Features.COUNT]);
    prevalence = new FeaturePrevalence(holders, population);
    List<DistinctGraph> sample = corpus.sample(item -> true, Tuning.BACKGROUND);
    background =
        corpus
            .tasks(1, (task, workspace) -> new BackgroundSample(sample, population, workspace))
            .get(0);
  }

  /** Returns the clusters of the items that are now noise. The seed decides on the blocks. */
  List<WorkingCluster> inNoise(long seed) {
    long[] copies = corpus.column(item -> item.cluster == Assignment.NOISE ? item.copies : 0);
    int[] noise = IntStream.range(0, copies.length).filter(p -> copies[p] > 0).toArray();
    if (noise.length == 0) {
      return List.of();
    }
    // A union of leftovers would only seem isolated, because its links to the rest are not seen.
    boolean unions = noise.length == copies.length;
    FamilyTree tree = tree(LinkSearch.among(noise, corpus, prevalence, seed), unions);
    if (unions) {
      corpus.arrange(tree.order());
    }
    FamilyCut cut = new FamilyCut(tree, parameters.get(Parameter.RESOLUTION));
    BitSet judged = cut.isolatedUnions();
    for (int s = 0; s < tree.seriesCount(); s++) {
      judged.set(s, tree.groups.get(s).size() > 1 || copies[noise[tree.members(s, 1)[0]]] > 1);
    }
    @Nullable Family[] families = new Family[tree.groups.size()];
    describe(judged, Tuning.JUDGED, tree, noise, families);
    double[] qualities = new double[families.length];
    for (int g = 0; g < families.length; g++) {
      Family family = families[g];
      qualities[g] = family == null ? 0 : family.quality();
    }
    BitSet chosen = cut.families(qualities);
    BitSet large = new BitSet();
    chosen.stream().forEach(g -> large.set(g, tree.groups.get(g).size() > Tuning.JUDGED));
    describe(large, Tuning.DESCRIBED, tree, noise, families);
    List<WorkingCluster> clusters = new ArrayList<>();
    for (int g : chosen.stream().toArray()) {
      Family family = families[g];
      clusters.addAll(family == null ? List.of() : family.clusters());
    }
    return clusters;
  }

  private FamilyTree tree(NeighbourLists lists, boolean unions) {
    return corpus
        .tasks(
            1,
            (task, workspace) -> {
              double resolution = parameters.get(Parameter.RESOLUTION);
              int[] series = SeriesSearch.of(lists, resolution, workspace.cancellation);
              Network.Source kin = unions ? FamilyTree.kin(lists) : sink -> {};
              return new FamilyTree(kin, series, workspace.cancellation);
            })
        .get(0);
  }

  private void describe(
      BitSet groups, int limit, FamilyTree tree, int[] positions, @Nullable Family[] families) {
    int[] numbers = groups.stream().toArray();
    // The task must not capture this object, which cannot travel.
    FeaturePrevalence common = prevalence;
    BackgroundSample sample = background;
    Parameters settings = parameters;
    int[] sizes = IntStream.of(numbers).map(g -> tree.groups.get(g).size()).toArray();
    List<Family> found =
        corpus.selections(
            corpus.tasks(
                numbers.length,
                (i, workspace) -> LinkSearch.at(positions, tree.members(numbers[i], limit))),
            Corpus.Reads.ALL,
            (key, members, workspace) ->
                Family.of(
                    members,
                    new CoreSearch(
                        (double) sizes[key] / members.size(),
                        common,
                        sample,
                        settings,
                        workspace)));
    for (int i = 0; i < numbers.length; i++) {
      families[numbers[i]] = found.get(i);
    }
  }
}
