package org.struclus.cluster.paper;

import java.io.Serializable;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.CtIndexScreen;
import org.struclus.match.Pattern;

/** A pattern behind its CT-Index screen. */
final class ScreenedPattern implements Serializable {
  private static final long serialVersionUID = 1;

  private final Pattern pattern;
  private final long[] screen;

  ScreenedPattern(LabelledGraph graph) {
    pattern = Pattern.of(graph);
    screen = CtIndexScreen.ofPattern(graph);
  }

  int size() {
    return pattern.graph().size();
  }

  boolean isIn(DistinctGraph item, Workspace workspace) {
    return CtIndexScreen.admits(item.screen(), screen)
        && workspace.matcher.contains(item.graph, pattern);
  }
}
