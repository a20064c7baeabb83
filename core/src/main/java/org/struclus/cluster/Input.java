package org.struclus.cluster;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/** A caller's graphs as items. Graphs with the same canonical key share one. */
final class Input {
  private static final int BATCH = 256;

  private final Item[] items;
  private final List<Item> distinct = new ArrayList<>();
  private final Long2IntOpenHashMap firstWithLot = new Long2IntOpenHashMap();

  Input(List<LabelledGraph> graphs, Parameters parameters, Workers workers) {
    LabelledGraph[] given = graphs.toArray(new LabelledGraph[0]);
    items = new Item[given.length];
    workers.map(
        (given.length + BATCH - 1) / BATCH,
        () -> parameters,
        (unused, batch) -> {
          for (int i = batch * BATCH; i < Math.min(given.length, (batch + 1) * BATCH); i++) {
            items[i] = Item.of(given[i], parameters);
          }
          return batch;
        });
    firstWithLot.defaultReturnValue(-1);
    for (int i = 0; i < items.length; i++) {
      int first = firstWithLot.putIfAbsent(items[i].lot, i);
      if (first >= 0 && items[first].graph.equals(items[i].graph)) {
        items[i] = items[first];
        items[i].copies++;
      } else {
        distinct.add(items[i]);
      }
    }
  }

  int size() {
    return items.length;
  }

  List<Item> distinct() {
    return distinct;
  }

  Item item(int position) {
    return items[position];
  }

  int positionOf(long lot) {
    return firstWithLot.get(lot);
  }
}
