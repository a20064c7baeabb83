package org.struclus.labelling;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;

/** Numbers the text labels of plain graphs by their places in two sorted dictionaries. */
public record PlainLabelling(List<String> vertexLabels, List<String> edgeLabels)
    implements Labelling {

  /** Returns a vertex label's number. All unknown labels get one that no pattern has. */
  public int vertexLabel(String text) {
    return number(vertexLabels, text);
  }

  /** Returns an edge label's number. All unknown labels get one that no pattern has. */
  public int edgeLabel(String text) {
    return number(edgeLabels, text);
  }

  @Override
  public String name(LabelledGraph pattern, boolean ringMarks) {
    return "vertices: " + pattern.vertexCount() + ", edges: " + pattern.edgeCount();
  }

  @Override
  public @Nullable String smarts(LabelledGraph pattern, boolean ringMarks) {
    return null;
  }

  private static int number(List<String> dictionary, String text) {
    int place = Collections.binarySearch(dictionary, text);
    return place >= 0 ? place : dictionary.size();
  }
}
