package org.struclus.cluster.standard;

import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.LocalCorpus;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.cluster.loop.DistinctGraphs;
import org.struclus.graph.Features;
import org.struclus.graph.LabelledGraph;
import org.struclus.neighbours.FeaturePrevalence;
import org.struclus.neighbours.NeighbourLists;
import org.struclus.work.Workers;

/** Graphs as the inner steps of the standard preset see them. */
final class StepInput {
  static final Parameters STANDARD = Parameters.of(Preset.STANDARD);

  final DistinctGraphs input;
  final Corpus corpus;
  // By their positions.
  final List<DistinctGraph> items;
  final FeaturePrevalence prevalence;
  final Workspace workspace = new Workspace(() -> {});

  StepInput(List<LabelledGraph> graphs) {
    input = new DistinctGraphs(graphs, STANDARD, Workers.onCallingThread());
    corpus = new LocalCorpus(input.distinct(), Workers.onCallingThread());
    items = input.distinct().stream().sorted(DistinctGraph.SAMPLE_ORDER).toList();
    long[] holders = new long[Features.COUNT];
    for (DistinctGraph item : items) {
      for (char feature : item.features()) {
        holders[feature]++;
      }
    }
    prevalence = new FeaturePrevalence(holders, items.size());
  }

  /** Returns where the item at a position first stands among the graphs. */
  int graphAt(int position) {
    return input.positionOf(items.get(position).sampleKey);
  }

  /** Returns the items of the first so many graphs. */
  List<DistinctGraph> first(int count) {
    return items.stream().filter(item -> input.positionOf(item.sampleKey) < count).toList();
  }

  NeighbourLists links() {
    return LinkSearch.among(IntStream.range(0, items.size()).toArray(), corpus, prevalence, 1);
  }

  CoreSearch coreSearch(Parameters parameters) {
    BackgroundSample background = new BackgroundSample(items, items.size(), workspace);
    return new CoreSearch(1, prevalence, background, parameters, workspace);
  }
}
