package org.struclus.cluster.standard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.GraphIndex;
import org.struclus.match.Pattern;

/** A sample of all the data, which tells whether a core is commonplace. It is immutable. */
final class BackgroundSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final int population;
  private final LabelledGraph[] graphs;
  private final List<GraphIndex> indexes;

  /** Indexes a sample of so many items. */
  BackgroundSample(List<DistinctGraph> sample, int population, Workspace workspace) {
    this.population = population;
    graphs = sample.stream().map(item -> item.graph.copy()).toArray(LabelledGraph[]::new);
    List<LabelledGraph> all = List.of(graphs);
    int size = GraphIndex.CAPACITY;
    indexes =
        workspace.tasks(
            (all.size() + size - 1) / size,
            (i, own) ->
                new GraphIndex(
                    all.subList(i * size, Math.min(all.size(), (i + 1) * size)), own.matcher));
  }

  /** Returns whether a core occurs far too often to say anything about so many members. */
  boolean isCommonplace(LabelledGraph core, double members, Workspace workspace) {
    double inData = members / Tuning.MIN_SPECIFICITY + Tuning.FEW_OUTSIDERS;
    double allowed = Math.max(Tuning.RARE_HOLDERS, inData * graphs.length / population);
    if (allowed >= graphs.length) {
      return false;
    }
    char[] query = indexes.get(0).query(core, workspace.matcher);
    long[][] candidates = new long[indexes.size()][GraphIndex.WORDS];
    int left = 0;
    for (int i = 0; i < candidates.length; i++) {
      Arrays.fill(candidates[i], -1L);
      indexes.get(i).narrow(query, candidates[i]);
      for (long word : candidates[i]) {
        left += Long.bitCount(word);
      }
    }
    if (left <= allowed) {
      return false;
    }
    Pattern pattern = Pattern.of(core);
    int holders = 0;
    for (int word = 0; word < candidates.length * GraphIndex.WORDS; word++) {
      long rest = candidates[word / GraphIndex.WORDS][word % GraphIndex.WORDS];
      for (; rest != 0 && holders <= allowed && holders + left > allowed; rest &= rest - 1) {
        LabelledGraph graph = graphs[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        holders += workspace.matcher.contains(graph, pattern) ? 1 : 0;
        left--;
      }
    }
    return holders > allowed;
  }
}
