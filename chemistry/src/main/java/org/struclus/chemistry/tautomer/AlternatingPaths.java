package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Finds where a saturated atom's hydrogen can go: the far ends of paths that start with a single
 * bond and alternate with double bonds.
 *
 * <p>This is Edmonds' search with blossoms. A plain search would miss the way round a ring of five,
 * and so find other ends in another Kekulé form.
 */
final class AlternatingPaths {
  private final int[][] neighbours;
  private final int[] parents;
  private final int[] bases;
  private final boolean[] reached;
  private final boolean[] marked;
  private final IntArrayList ends = new IntArrayList();

  AlternatingPaths(int[][] neighbours) {
    this.neighbours = neighbours;
    parents = new int[neighbours.length];
    bases = new int[neighbours.length];
    reached = new boolean[neighbours.length];
    marked = new boolean[neighbours.length];
  }

  /**
   * Returns the ends within a sorted system, valid until the next search. The donor is the first.
   */
  IntArrayList from(int donor, int[] system, int[] form) {
    for (int v : system) {
      parents[v] = -1;
      bases[v] = v;
      reached[v] = false;
    }
    ends.clear();
    reach(donor);
    for (int i = 0; i < ends.size(); i++) {
      int v = ends.getInt(i);
      for (int w : neighbours[v]) {
        boolean outside = w != donor && (form[w] == SATURATED || !contains(system, w));
        if (outside || bases[v] == bases[w] || form[v] == w) {
          continue;
        }
        if (w == donor || parents[form[w]] >= 0) {
          contract(v, w, system, form);
        } else if (parents[w] < 0) {
          parents[w] = v;
          reach(form[w]);
        }
      }
    }
    return ends;
  }

  /** Swaps single and double bonds on the way to an end, in a copy of the form last searched. */
  void shiftTo(int end, int[] form) {
    int v = form[end];
    form[end] = SATURATED;
    while (v != SATURATED) {
      int parent = parents[v];
      int next = form[parent];
      form[v] = parent;
      form[parent] = v;
      v = next;
    }
  }

  private static boolean contains(int[] sorted, int atom) {
    return Arrays.binarySearch(sorted, atom) >= 0;
  }

  private void reach(int v) {
    reached[v] = true;
    ends.add(v);
  }

  private void contract(int v, int w, int[] system, int[] form) {
    int base = commonBase(v, w, system, form);
    clearMarks(system);
    markPath(v, base, w, form);
    markPath(w, base, v, form);
    for (int u : system) {
      if (marked[bases[u]]) {
        bases[u] = base;
        if (!reached[u]) {
          reach(u);
        }
      }
    }
  }

  private int commonBase(int first, int second, int[] system, int[] form) {
    clearMarks(system);
    int v = bases[first];
    marked[v] = true;
    while (form[v] != SATURATED) {
      v = bases[parents[form[v]]];
      marked[v] = true;
    }
    int w = bases[second];
    while (!marked[w]) {
      w = bases[parents[form[w]]];
    }
    return w;
  }

  private void markPath(int start, int base, int across, int[] form) {
    int child = across;
    for (int v = start; bases[v] != base; v = parents[child]) {
      marked[bases[v]] = true;
      marked[bases[form[v]]] = true;
      parents[v] = child;
      child = form[v];
    }
  }

  private void clearMarks(int[] system) {
    for (int v : system) {
      marked[v] = false;
    }
  }
}
