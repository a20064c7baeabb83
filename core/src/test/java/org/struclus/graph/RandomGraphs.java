package org.struclus.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded graphs for property tests. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** A random spanning tree, plus each other pair with the given probability. */
  public static LabelledGraph connected(Random random, int vertices, int labels, double density) {
    GraphBuilder builder = LabelledGraph.builder();
    for (int v = 0; v < vertices; v++) {
      builder.addVertex(random.nextInt(labels));
      int parent = v == 0 ? -1 : random.nextInt(v);
      for (int w = 0; w < v; w++) {
        if (w == parent || random.nextDouble() < density) {
          builder.addEdge(v, w, random.nextInt(Math.min(labels, 2)));
        }
      }
    }
    return builder.build();
  }

  /** The same graph with its vertices in another order. */
  public static LabelledGraph shuffled(LabelledGraph graph, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(order, random);
    return induced(graph, order).build();
  }

  /** A copy of the listed vertices and the edges among them, which can be added to. */
  public static GraphBuilder induced(LabelledGraph graph, List<Integer> vertices) {
    GraphBuilder builder = LabelledGraph.builder();
    for (int i = 0; i < vertices.size(); i++) {
      builder.addVertex(graph.label(vertices.get(i)));
      for (int j = 0; j < i; j++) {
        int arc = graph.arc(vertices.get(i), vertices.get(j));
        if (arc >= 0) {
          builder.addEdge(i, j, graph.arcLabel(arc), graph.hasRingMark(arc));
        }
      }
    }
    return builder;
  }

  public static LabelledGraph joined(LabelledGraph first, LabelledGraph second) {
    GraphBuilder builder = copy(first);
    int offset = first.vertexCount();
    for (int v = 0; v < second.vertexCount(); v++) {
      builder.addVertex(second.label(v));
      for (int arc = second.firstArc(v); arc < second.endArc(v) && second.target(arc) < v; arc++) {
        builder.addEdge(offset + v, offset + second.target(arc), second.arcLabel(arc));
      }
    }
    builder.addEdge(0, offset, 0);
    return builder.build();
  }

  public static GraphBuilder copy(LabelledGraph graph) {
    return induced(graph, IntStream.range(0, graph.vertexCount()).boxed().toList());
  }

  /** A core with a few random vertices hung on it. */
  public static LabelledGraph decorated(LabelledGraph core, Random random, int extra, int labels) {
    GraphBuilder builder = copy(core);
    for (int i = 0; i < extra; i++) {
      int v = builder.addVertex(random.nextInt(labels));
      builder.addEdge(v, random.nextInt(v), random.nextInt(2));
    }
    return builder.build();
  }

  /** Families of decorated cores. Graph i is of family i modulo {@code families}. */
  public static List<LabelledGraph> families(Random random, int families, int graphs) {
    List<LabelledGraph> cores =
        IntStream.range(0, families).mapToObj(i -> connected(random, 14, 6, 0.03)).toList();
    return IntStream.range(0, graphs)
        .mapToObj(i -> decorated(cores.get(i % families), random, 4, 6))
        .toList();
  }

  /** A graph of one vertex label and one edge label, from pairs of vertices. */
  public static LabelledGraph plain(int vertices, int... ends) {
    GraphBuilder builder = LabelledGraph.builder();
    IntStream.range(0, vertices).forEach(v -> builder.addVertex(0));
    for (int i = 0; i < ends.length; i += 2) {
      builder.addEdge(ends[i], ends[i + 1], 0);
    }
    return builder.build();
  }

  /** A chain whose every link carries two equal leaves, as in a perfluoroalkane. */
  public static LabelledGraph comb(int links) {
    GraphBuilder builder = LabelledGraph.builder();
    for (int i = 0; i < links; i++) {
      int link = builder.addVertex(6);
      builder.addEdge(link, builder.addVertex(9), 0);
      builder.addEdge(link, builder.addVertex(9), 0);
      if (i > 0) {
        builder.addEdge(link, link - 3, 0);
      }
    }
    return builder.build();
  }

  public static LabelledGraph complete(int left, int right) {
    return plain(
        left + right,
        IntStream.range(0, left * right)
            .flatMap(i -> IntStream.of(i / right, left + i % right))
            .toArray());
  }
}
