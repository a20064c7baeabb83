package org.struclus.cluster.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.struclus.cluster.assign.PatternFinder;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/** Tries every pattern behind its screen, as the paper does. */
record ScreeningFinder(List<ScreenedPattern> patterns) implements PatternFinder {
  @Override
  public void find(DistinctGraph item, Workspace workspace, IntArrayList found) {
    found.clear();
    for (int p = 0; p < patterns.size(); p++) {
      if (patterns.get(p).isIn(item, workspace)) {
        found.add(p);
      }
    }
  }
}
