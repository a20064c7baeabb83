package org.struclus.cluster.standard;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.struclus.cluster.assign.PatternFinder;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.match.PatternIndex;
import org.struclus.work.Tasks;

/** Tries the patterns that an index leaves, since there are too many to screen one by one. */
final class IndexedFinder implements PatternFinder {
  private static final long serialVersionUID = 1;

  private final Pattern[] patterns;
  private final PatternIndex index;

  IndexedFinder(List<LabelledGraph> graphs, Tasks tasks) {
    patterns = tasks.map(graphs.size(), p -> Pattern.of(graphs.get(p))).toArray(new Pattern[0]);
    index = new PatternIndex(graphs, tasks);
  }

  @Override
  public void find(DistinctGraph item, Workspace workspace, IntArrayList found) {
    index.candidates(item.graph, workspace.matcher, found);
    int count = 0;
    for (int i = 0; i < found.size(); i++) {
      if (workspace.matcher.contains(item.graph, patterns[found.getInt(i)])) {
        found.set(count++, found.getInt(i));
      }
    }
    found.size(count);
  }
}
