package org.struclus.match;

import java.util.Arrays;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * Hashes the short labelled paths of a graph, as keys for an index and as the bits of a screen. A
 * graph has every path of a pattern that it contains.
 *
 * <p>A path may run round a small ring onto itself, which keeps that promise and saves a check. One
 * instance serves one thread, and holds the paths of the graph it read last.
 */
final class Paths {
  static final int BITS = 1024;
  static final int WORDS = BITS / Long.SIZE;

  private static final int MAX_EDGES = 5;
  private static final int MAX_WALKS = 1 << 15;
  private static final int MULTIPLIER = 0x9E3779B1;

  final long[] bits = new long[WORDS];
  // One hash for each path, with repeats.
  int[] hashes = new int[1024];
  int count;

  // For each walk: where it started, its last two vertices, and its hash in both directions.
  private int[] walks = new int[4 * 1024];
  private int[] arcHashes = new int[128];

  /** Reads a graph. Returns false if it has too many paths, of which only some are then held. */
  boolean read(LabelledGraph graph) {
    Arrays.fill(bits, 0);
    count = 0;
    int n = graph.vertexCount();
    int size = 0;
    reserve(n);
    if (arcHashes.length < 2 * graph.edgeCount()) {
      arcHashes = new int[4 * graph.edgeCount()];
    }
    for (int v = 0; v < n; v++) {
      int label = (int) Hashing.mix(graph.label(v));
      size = addWalk(size, v, v << 16 | v, label, label);
      add(label, label);
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        arcHashes[arc] = (int) Hashing.mix(-1L - graph.arcKind(arc));
      }
    }
    int power = 1;
    for (int edges = 1, from = 0; edges <= MAX_EDGES; edges++) {
      int edgePower = power * MULTIPLIER;
      power = edgePower * MULTIPLIER;
      for (int to = size; from < to; from += 4) {
        int start = walks[from];
        int v = walks[from + 1] & 0xFFFF;
        int previous = walks[from + 1] >>> 16;
        if (size > 4 * MAX_WALKS) {
          return false;
        }
        reserve(size / 4 + graph.degree(v));
        for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
          int w = graph.target(arc);
          if (w != previous) {
            // The first walks are the single vertices, so they hold the labels' hashes.
            int label = walks[4 * w + 2];
            int forward = (walks[from + 2] * MULTIPLIER + arcHashes[arc]) * MULTIPLIER + label;
            int backward = walks[from + 3] + arcHashes[arc] * edgePower + label * power;
            size = addWalk(size, start, v << 16 | w, forward, backward);
            if (start <= w) {
              add(forward, backward);
            }
          }
        }
      }
    }
    return true;
  }

  private void reserve(int walkCount) {
    if (hashes.length < walkCount) {
      hashes = Arrays.copyOf(hashes, 2 * walkCount);
      walks = Arrays.copyOf(walks, 8 * walkCount);
    }
  }

  private int addWalk(int at, int start, int lastTwo, int forward, int backward) {
    walks[at] = start;
    walks[at + 1] = lastTwo;
    walks[at + 2] = forward;
    walks[at + 3] = backward;
    return at + 4;
  }

  private void add(int forward, int backward) {
    int hash = Math.min(forward, backward);
    hash = (hash ^ hash >>> 15) * 0x85EBCA6B;
    hash ^= hash >>> 16;
    hashes[count++] = hash;
    bits[hash >>> 28] |= 1L << (hash >>> 22);
  }

  /** Makes the screen of a graph that could not be read whole admit everything. */
  void admitAll() {
    Arrays.fill(bits, -1L);
  }
}
