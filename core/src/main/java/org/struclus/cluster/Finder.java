package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.match.PatternIndex;

/** Finds which of a list of patterns an item contains. It is immutable. */
interface Finder extends Serializable {
  /** Lists the positions of the patterns, in any order. */
  void find(Item item, Scratch scratch, IntArrayList found);

  /** Searching a graph for so many patterns costs less than reading its paths for an index. */
  int MAX_UNINDEXED = 24;

  /** The paper screens every pattern. The standard preset has too many, and indexes them. */
  static Finder of(Preset preset, List<LabelledGraph> graphs) {
    if (preset == Preset.PAPER) {
      List<ScreenedPattern> patterns = graphs.stream().map(ScreenedPattern::new).toList();
      return (item, scratch, found) -> {
        found.clear();
        for (int p = 0; p < patterns.size(); p++) {
          if (patterns.get(p).isIn(item, scratch)) {
            found.add(p);
          }
        }
      };
    }
    Pattern[] patterns = graphs.stream().map(Pattern::of).toArray(Pattern[]::new);
    PatternIndex index = graphs.size() > MAX_UNINDEXED ? new PatternIndex(graphs) : null;
    int[] all = IntStream.range(0, index == null ? graphs.size() : 0).toArray();
    return (item, scratch, found) -> {
      if (index == null) {
        found.clear();
        found.addElements(0, all);
      } else {
        index.candidates(item.graph, scratch.matcher, found);
      }
      int count = 0;
      for (int i = 0; i < found.size(); i++) {
        if (scratch.matcher.contains(item.graph, patterns[found.getInt(i)])) {
          found.set(count++, found.getInt(i));
        }
      }
      found.size(count);
    };
  }
}
