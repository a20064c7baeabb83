package org.struclus.mine;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * The searches that one walk may make where embedding lists were cut.
 *
 * <p>A search is charged the square of the pattern's edges, so a walk can afford thousands for a
 * small pattern and a handful for a large one. One that the matcher gives up is the walk's last.
 */
final class SearchBudget {
  private static final int ALLOWANCE = 200_000;
  private static final int ALLOWANCE_AFTER_RUNNING_OUT = 20_000;
  private static final int LEAST_CHARGE = 100;

  private final Matcher matcher;
  private int left;

  SearchBudget(Matcher matcher) {
    this.matcher = matcher;
  }

  /** Starts the next walk, which is likely to be as hard as the last. */
  void renew() {
    left = ranOut() ? ALLOWANCE_AFTER_RUNNING_OUT : ALLOWANCE;
  }

  boolean ranOut() {
    return left < 0;
  }

  /** Pays for one search for a pattern of so many edges, or returns false. */
  boolean afford(int edges) {
    if (!ranOut()) {
      left -= Math.max(LEAST_CHARGE, edges * edges);
    }
    return !ranOut();
  }

  /** Makes a search that has been paid for. */
  boolean contains(LabelledGraph graph, Pattern pattern) {
    long overruns = matcher.overruns();
    boolean found = matcher.contains(graph, pattern);
    return finished(overruns) && found;
  }

  /** Lists up to {@code limit} mappings, and returns whether that was affordable. */
  boolean findAll(LabelledGraph graph, GrowingPattern pattern, int limit, CharArrayList mappings) {
    if (!afford(pattern.steps())) {
      return false;
    }
    long overruns = matcher.overruns();
    mappings.clear();
    matcher.findAll(graph, pattern.compiled(), limit, mappings);
    return finished(overruns);
  }

  private boolean finished(long overrunsBefore) {
    if (matcher.overruns() > overrunsBefore) {
      left = -1;
    }
    return !ranOut();
  }
}
