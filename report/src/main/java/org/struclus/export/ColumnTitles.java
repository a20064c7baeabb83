package org.struclus.export;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gives a user's columns titles that differ from ours. */
public final class ColumnTitles {
  private ColumnTitles() {}

  /** Returns ours and then theirs, with a prefix on each name that is taken, as the import has. */
  public static List<String> joined(List<String> ours, List<String> theirs) {
    Set<String> wanted = new HashSet<>(theirs);
    Set<String> titles = new LinkedHashSet<>(ours);
    for (String name : theirs) {
      String title = name;
      while (titles.contains(title) || (!title.equals(name) && wanted.contains(title))) {
        title = "source_" + title;
      }
      titles.add(title);
    }
    return List.copyOf(titles);
  }
}
