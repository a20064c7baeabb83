package org.struclus.hierarchy.draft;

import java.util.ArrayList;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/** A part of the drafted tree: a core with what contains it, or a single graph. */
final class Twig {
  /** The core or the graph. It is canonical and has ring marks. */
  final LabelledGraph graph;

  final boolean isCore;

  /** Whether it is a graph of a cluster, and not noise. */
  final boolean isMember;

  final List<Twig> children = new ArrayList<>(0);

  private Twig(LabelledGraph graph, boolean isCore, boolean isMember) {
    this.isMember = isMember;
    this.graph = graph;
    this.isCore = isCore;
  }

  static Twig noise(LabelledGraph graph) {
    return new Twig(graph, false, false);
  }

  static Twig member(LabelledGraph graph) {
    return new Twig(graph, false, true);
  }

  static Twig core(LabelledGraph core, List<Twig> children) {
    Twig twig = new Twig(core.canonical(), true, false);
    twig.children.addAll(children);
    return twig;
  }

  /** Returns the number of single graphs at or below it. */
  int weight() {
    int weight = isCore ? 0 : 1;
    for (Twig child : children) {
      weight += child.weight();
    }
    return weight;
  }
}
