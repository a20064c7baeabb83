package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * Lists the ways in which a graph goes on from a core. An <em>arm</em> is an unbranched chain with
 * its double bonds, which may end in a whole ring system.
 */
final class Arms {
  private static final int MAX_PLACES = 48;
  private static final int MAX_LENGTH = 4;

  /**
   * An arm, which has the same key in every graph.
   *
   * @param size what it adds to the core
   * @param telling whether it ends in a ring, a double bond or a label other than the backbone's
   * @param place which of the core's places in the graph it starts from
   * @param before the arm that it prolongs
   */
  record Arm(
      long key, int size, boolean telling, int place, int from, int arc, @Nullable Arm before) {}

  private final LabelledGraph graph;
  private final LabelledGraph core;
  private final int backbone;
  private final CharArrayList places = new CharArrayList();
  private final FusedSystems systems;
  private final boolean[] taken;
  private final LongSet seen = new LongOpenHashSet();
  private final List<Arm> arms = new ArrayList<>();

  /**
   * Finds the arms.
   *
   * @param colours what tells the core's vertices apart, up to symmetry
   * @param backbone the label that says least, as carbon does
   */
  Arms(LabelledGraph graph, Pattern core, long[] colours, int backbone, Matcher matcher) {
    this.graph = graph;
    this.core = core.graph();
    this.backbone = backbone;
    systems = new FusedSystems(graph);
    taken = new boolean[graph.vertexCount()];
    int count = matcher.findAll(graph, core, MAX_PLACES, places);
    // A symmetric core lies in one spot in many ways, which all have the same arms.
    LongSet spots = new LongOpenHashSet();
    for (int place = 0; place < count; place++) {
      long spot = 0;
      for (int v = 0; v < colours.length; v++) {
        spot += Hashing.mix(colours[v], image(place, v));
      }
      if (spots.add(spot)) {
        leave(place, colours);
      }
    }
  }

  List<Arm> all() {
    return arms;
  }

  /** Returns the core with one of these arms. */
  LabelledGraph coreWith(Arm arm) {
    Cutting cutting = new Cutting();
    for (int v = 0; v < core.vertexCount(); v++) {
      for (int arc = core.firstArc(v); arc < core.endArc(v); arc++) {
        int from = image(arm.place, v);
        cutting.add(from, graph.arc(from, image(arm.place, core.target(arc))));
      }
    }
    for (Arm step = arm; step != null; step = step.before) {
      cutting.add(step.from, step.arc);
      int end = graph.target(step.arc);
      for (int v = 0; v < graph.vertexCount(); v++) {
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          if ((v == end || systems.joins(v, end)) && (graph.hasRingMark(arc) || isTrim(arc))) {
            cutting.add(v, arc);
          }
        }
      }
    }
    return cutting.part.build();
  }

  private void leave(int place, long[] colours) {
    Arrays.fill(taken, false);
    for (int v = 0; v < colours.length; v++) {
      taken[image(place, v)] = true;
    }
    for (int v = 0; v < colours.length; v++) {
      int from = image(place, v);
      for (int arc = graph.firstArc(from); arc < graph.endArc(from); arc++) {
        if (!taken[graph.target(arc)] && !graph.hasRingMark(arc)) {
          follow(place, from, arc, null, colours[v], 1);
        }
      }
    }
  }

  private void follow(int place, int from, int arc, @Nullable Arm before, long start, int length) {
    int end = graph.target(arc);
    long key = Hashing.mix(start, graph.arcKind(arc));
    int size = before == null ? 0 : before.size;
    if (systems.size(end) > 0) {
      add(
          new Arm(
              Hashing.mix(key, systems.colour(end)),
              size + 1 + systems.size(end),
              true,
              place,
              from,
              arc,
              before));
      return;
    }
    key = Hashing.mix(key, graph.label(end));
    int trims = 0;
    for (int next = graph.firstArc(end); next < graph.endArc(end); next++) {
      if (isTrim(next)) {
        key += Hashing.mix(graph.label(graph.target(next)));
        trims++;
      }
    }
    boolean telling = trims > 0 || graph.label(end) != backbone;
    Arm arm = new Arm(key, size + 2 + 2 * trims, telling, place, from, arc, before);
    add(arm);
    taken[end] = true;
    for (int next = graph.firstArc(end); length < MAX_LENGTH && next < graph.endArc(end); next++) {
      if (!taken[graph.target(next)] && !isTrim(next)) {
        follow(place, end, next, arm, key, length + 1);
      }
    }
    taken[end] = false;
  }

  private void add(Arm arm) {
    if (seen.add(arm.key)) {
      arms.add(arm);
    }
  }

  // A double bond to a leaf, as in a carbonyl group.
  private boolean isTrim(int arc) {
    return graph.arcKind(arc) == EdgeLabels.DOUBLE && graph.degree(graph.target(arc)) == 1;
  }

  private int image(int place, int vertex) {
    return places.getChar(place * core.vertexCount() + vertex);
  }

  /** Copies some edges of the graph, each once. */
  private final class Cutting {
    final GraphBuilder part = LabelledGraph.builder();
    // Each vertex's number in the part, plus one.
    private final int[] numbers = new int[graph.vertexCount()];
    private final boolean[] copied = new boolean[2 * graph.edgeCount()];

    void add(int from, int arc) {
      int to = graph.target(arc);
      if (!copied[arc]) {
        copied[arc] = true;
        copied[graph.arc(to, from)] = true;
        part.addEdge(number(from), number(to), graph.arcLabel(arc), graph.hasRingMark(arc));
      }
    }

    private int number(int v) {
      numbers[v] = numbers[v] > 0 ? numbers[v] : part.addVertex(graph.label(v)) + 1;
      return numbers[v] - 1;
    }
  }
}
