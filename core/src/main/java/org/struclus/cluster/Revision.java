package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.struclus.work.Tasks;

/** Takes an item's list of patterns from one model to the next. Only new patterns are searched. */
final class Revision implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] renumbered;
  private final int[] added;
  private final Finder finder;

  Revision(Model from, Model to, Tasks tasks) {
    Catalogue before = from.catalogue();
    Catalogue after = to.catalogue();
    renumbered = before.patterns.stream().mapToInt(after::numberOf).toArray();
    added =
        IntStream.range(0, after.patterns.size())
            .filter(pattern -> before.numberOf(after.patterns.get(pattern)) < 0)
            .toArray();
    finder =
        Finder.of(to.preset(), IntStream.of(added).mapToObj(after.patterns::get).toList(), tasks);
  }

  void apply(Item item, Scratch scratch) {
    IntArrayList found = scratch.found;
    found.clear();
    if (added.length > 0) {
      finder.find(item, scratch, found);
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
