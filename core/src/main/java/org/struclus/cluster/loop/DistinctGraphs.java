package org.struclus.cluster.loop;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/** A caller's graphs as items. Graphs with the same canonical key share one. */
public final class DistinctGraphs {
  private static final int BATCH = 256;

  private final DistinctGraph[] items;
  private final List<DistinctGraph> distinct = new ArrayList<>();
  private final Long2IntOpenHashMap firstWithKey = new Long2IntOpenHashMap();

  public DistinctGraphs(List<LabelledGraph> graphs, Parameters parameters, Workers workers) {
    LabelledGraph[] given = graphs.toArray(new LabelledGraph[0]);
    items = new DistinctGraph[given.length];
    ClusteringMethod method = parameters.preset().method();
    long seed = parameters.get(Parameter.RANDOM_SEED);
    workers.map(
        (given.length + BATCH - 1) / BATCH,
        () -> parameters,
        (unused, batch) -> {
          for (int i = batch * BATCH; i < Math.min(given.length, (batch + 1) * BATCH); i++) {
            items[i] = new DistinctGraph(parameters.prepare(given[i]), seed);
            method.describe(items[i]);
          }
          return batch;
        });
    firstWithKey.defaultReturnValue(-1);
    for (int i = 0; i < items.length; i++) {
      int first = firstWithKey.putIfAbsent(items[i].sampleKey, i);
      if (first >= 0 && items[first].graph.equals(items[i].graph)) {
        items[i] = items[first];
        items[i].copies++;
      } else {
        distinct.add(items[i]);
      }
    }
  }

  public int size() {
    return items.length;
  }

  public List<DistinctGraph> distinct() {
    return distinct;
  }

  public DistinctGraph item(int position) {
    return items[position];
  }

  public int positionOf(long sampleKey) {
    return firstWithKey.get(sampleKey);
  }
}
