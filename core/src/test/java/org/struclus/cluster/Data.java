package org.struclus.cluster;

import java.util.List;
import java.util.stream.IntStream;
import org.struclus.graph.Features;
import org.struclus.graph.LabelledGraph;
import org.struclus.neighbours.NeighbourLists;
import org.struclus.neighbours.Prevalence;
import org.struclus.work.Workers;

/** Graphs as the inner steps of the standard preset see them. */
final class Data {
  static final Parameters STANDARD = Parameters.of(Preset.STANDARD);

  final Input input;
  final Corpus corpus;
  // By their positions.
  final List<Item> items;
  final Prevalence prevalence;
  final Scratch scratch = new Scratch(() -> {});

  Data(List<LabelledGraph> graphs) {
    input = new Input(graphs, STANDARD, Workers.onCallingThread());
    corpus = new LocalCorpus(input.distinct(), Workers.onCallingThread());
    items = input.distinct().stream().sorted(Item.SAMPLE_ORDER).toList();
    long[] holders = new long[Features.COUNT];
    for (Item item : items) {
      for (char feature : item.features()) {
        holders[feature]++;
      }
    }
    prevalence = new Prevalence(holders, items.size());
  }

  /** Returns where the item at a position first stands among the graphs. */
  int graphAt(int position) {
    return input.positionOf(items.get(position).lot);
  }

  /** Returns the items of the first so many graphs. */
  List<Item> first(int count) {
    return items.stream().filter(item -> input.positionOf(item.lot) < count).toList();
  }

  NeighbourLists links() {
    return LinkSearch.among(IntStream.range(0, items.size()).toArray(), corpus, prevalence, 1);
  }

  CoreSearch coreSearch(Parameters parameters) {
    Background background = new Background(items, items.size(), scratch);
    return new CoreSearch(1, prevalence, background, parameters, scratch);
  }
}
