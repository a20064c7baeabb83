package org.struclus.cluster.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.work.Tasks;

/** Takes an item's list of patterns from one model to the next. Only new patterns are searched. */
public final class PatternUpdate implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] renumbered;
  private final int[] added;
  private final PatternFinder finder;

  public PatternUpdate(WorkingModel from, WorkingModel to, Tasks tasks) {
    RepresentativeSlots before = from.catalogue();
    RepresentativeSlots after = to.catalogue();
    renumbered = before.patterns.stream().mapToInt(after::numberOf).toArray();
    added =
        IntStream.range(0, after.patterns.size())
            .filter(pattern -> before.numberOf(after.patterns.get(pattern)) < 0)
            .toArray();
    finder = to.method().finder(IntStream.of(added).mapToObj(after.patterns::get).toList(), tasks);
  }

  public void apply(DistinctGraph item, Workspace workspace) {
    IntArrayList found = workspace.found;
    found.clear();
    if (added.length > 0) {
      finder.find(item, workspace, found);
    }
    for (int i = 0; i < found.size(); i++) {
      found.set(i, added[found.getInt(i)]);
    }
    for (int pattern : item.contained) {
      if (renumbered[pattern] >= 0) {
        found.add(renumbered[pattern]);
      }
    }
    if (item.contained.length != found.size()) {
      item.contained = new int[found.size()];
    }
    found.getElements(0, item.contained, 0, found.size());
  }
}
