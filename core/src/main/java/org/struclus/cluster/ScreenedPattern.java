package org.struclus.cluster;

import java.io.Serializable;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.match.Screen;

/** A pattern behind its CT-Index screen. */
final class ScreenedPattern implements Serializable {
  private static final long serialVersionUID = 1;

  private final Pattern pattern;
  private final long[] screen;

  ScreenedPattern(LabelledGraph graph) {
    pattern = Pattern.of(graph);
    screen = Screen.ofPattern(graph);
  }

  int size() {
    return pattern.graph().size();
  }

  boolean isIn(Item item, Scratch scratch) {
    return Screen.admits(item.screen(), screen) && scratch.matcher.contains(item.graph, pattern);
  }
}
