package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.List;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.match.PatternIndex;
import org.struclus.work.Tasks;

/** Finds which of a list of patterns an item contains. It is immutable. */
interface Finder extends Serializable {
  /** Lists the positions of the patterns, in any order. */
  void find(Item item, Scratch scratch, IntArrayList found);

  /** The paper screens every pattern. The standard preset has too many, and indexes them. */
  static Finder of(Preset preset, List<LabelledGraph> graphs, Tasks tasks) {
    if (preset == Preset.PAPER) {
      return new Screening(graphs.stream().map(ScreenedPattern::new).toList());
    }
    return new Indexed(
        tasks.map(graphs.size(), p -> Pattern.of(graphs.get(p))).toArray(new Pattern[0]),
        new PatternIndex(graphs, tasks));
  }

  // Classes and not lambdas: a lambda whose signature names a shaded type cannot be deserialised.
  record Screening(List<ScreenedPattern> patterns) implements Finder {
    @Override
    public void find(Item item, Scratch scratch, IntArrayList found) {
      found.clear();
      for (int p = 0; p < patterns.size(); p++) {
        if (patterns.get(p).isIn(item, scratch)) {
          found.add(p);
        }
      }
    }
  }

  final class Indexed implements Finder {
    private static final long serialVersionUID = 1;

    private final Pattern[] patterns;
    private final PatternIndex index;

    Indexed(Pattern[] patterns, PatternIndex index) {
      this.patterns = patterns;
      this.index = index;
    }

    @Override
    public void find(Item item, Scratch scratch, IntArrayList found) {
      index.candidates(item.graph, scratch.matcher, found);
      int count = 0;
      for (int i = 0; i < found.size(); i++) {
        if (scratch.matcher.contains(item.graph, patterns[found.getInt(i)])) {
          found.set(count++, found.getInt(i));
        }
      }
      found.size(count);
    }
  }
}
