package org.struclus.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.LabelledGraph;

/** Cuts a graph with ring marks into the pieces by which a pattern grows. */
final class GrowthPieces {
  /** A connected part of the graph. It holds both arcs of each of its edges. */
  static final class Piece {
    final IntArrayList vertices = new IntArrayList(2);
    final BitSet arcs = new BitSet();
  }

  private final LabelledGraph graph;
  private final int[] parents;
  private final int[] queue;

  private GrowthPieces(LabelledGraph graph) {
    this.graph = graph;
    parents = new int[graph.vertexCount()];
    queue = new int[graph.vertexCount()];
  }

  /** Returns pieces that together hold every edge. Rings are the shortest through their edges. */
  static List<Piece> of(LabelledGraph graph, RingGrain grain) {
    GrowthPieces cutter = new GrowthPieces(graph);
    List<Piece> pieces = grain == RingGrain.EDGE ? new ArrayList<>() : cutter.rings(grain);
    BitSet held = new BitSet();
    for (Piece piece : pieces) {
      cutter.addDoubleEdges(piece);
      held.or(piece.arcs);
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) > v && !held.get(arc)) {
          Piece edge = new Piece();
          cutter.add(edge, v, graph.target(arc));
          pieces.add(edge);
        }
      }
    }
    return pieces;
  }

  /** Returns the place of a connected pattern in a graph. Its most unusual vertex comes first. */
  static Piece imageOf(LabelledGraph pattern, int[] images, LabelledGraph graph) {
    int first = 0;
    for (int v = 1; v < images.length; v++) {
      int order = Integer.compare(pattern.label(v), pattern.label(first));
      first = order > 0 || (order == 0 && pattern.degree(v) > pattern.degree(first)) ? v : first;
    }
    Piece piece = new Piece();
    piece.vertices.add(images[first]);
    for (int v = 0; v < images.length; v++) {
      addVertex(piece, images[v]);
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        piece.arcs.set(graph.arc(images[v], images[pattern.target(arc)]));
      }
    }
    return piece;
  }

  private List<Piece> rings(RingGrain grain) {
    List<Piece> rings = new ArrayList<>();
    BitSet held = new BitSet();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.hasRingMark(arc) && !held.get(arc)) {
          Piece ring = new Piece();
          addRing(ring, v, graph.target(arc), graph.arcLabel(arc) == EdgeLabels.AROMATIC);
          if (ring.arcs.isEmpty()) {
            addRing(ring, v, graph.target(arc), false);
          }
          if (grain == RingGrain.RING) {
            closeAromaticRings(ring);
          } else {
            rings.removeIf(other -> other.arcs.intersects(ring.arcs) && absorb(ring, other));
          }
          held.or(ring.arcs);
          rings.add(ring);
        }
      }
    }
    return rings;
  }

  private static boolean absorb(Piece piece, Piece other) {
    piece.arcs.or(other.arcs);
    other.vertices.forEach(v -> addVertex(piece, v));
    return true;
  }

  // Otherwise the benzene bond in a diazepine or a macrocycle would read as an alkene.
  private void closeAromaticRings(Piece ring) {
    if (ring.arcs.stream().allMatch(arc -> graph.arcLabel(arc) == EdgeLabels.AROMATIC)) {
      return;
    }
    BitSet own = (BitSet) ring.arcs.clone();
    for (int v : ring.vertices.toIntArray()) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (own.get(arc) && graph.arcLabel(arc) == EdgeLabels.AROMATIC && graph.target(arc) > v) {
          addRing(ring, v, graph.target(arc), true);
        }
      }
    }
  }

  private void addDoubleEdges(Piece ring) {
    for (int i = ring.vertices.size() - 1; i >= 0; i--) {
      int v = ring.vertices.getInt(i);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.arcKind(arc) == EdgeLabels.DOUBLE) {
          add(ring, v, graph.target(arc));
        }
      }
    }
  }

  // Adds the shortest ring through an edge, if there is one.
  private void addRing(Piece piece, int from, int to, boolean aromatic) {
    Arrays.fill(parents, -1);
    parents[from] = from;
    queue[0] = from;
    for (int head = 0, tail = 1; parents[to] < 0; head++) {
      if (head == tail) {
        return;
      }
      int v = queue[head];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int w = graph.target(arc);
        if (graph.hasRingMark(arc)
            && parents[w] < 0
            && (v != from || w != to)
            && (!aromatic || graph.arcLabel(arc) == EdgeLabels.AROMATIC)) {
          parents[w] = v;
          queue[tail++] = w;
        }
      }
    }
    add(piece, from, to);
    for (int v = to; v != from; v = parents[v]) {
      add(piece, v, parents[v]);
    }
  }

  private void add(Piece piece, int v, int w) {
    piece.arcs.set(graph.arc(v, w));
    piece.arcs.set(graph.arc(w, v));
    addVertex(piece, v);
    addVertex(piece, w);
  }

  private static void addVertex(Piece piece, int v) {
    if (!piece.vertices.contains(v)) {
      piece.vertices.add(v);
    }
  }
}
