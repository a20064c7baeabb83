package org.struclus.mine;

import it.unimi.dsi.fastutil.chars.CharArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * The embeddings of a growing pattern in a sample of graphs, as rows of one flat array.
 *
 * <p>A <em>plan</em> adds several edges at once. It holds two ints for each: the pattern's vertex
 * that the edge starts from, and its {@link EdgeExtension}. Rows and steps are bounded for each
 * graph, so a count can be too low but never too high.
 */
final class SampleEmbeddings {
  private static final int MAX_ROWS_PER_GRAPH = 96;
  private static final int MAX_STEPS_PER_GRAPH = 4_000;

  private LabelledGraph[] graphs = {};
  private char[] rows = new char[1024];
  private char[] nextRows = new char[1024];
  // For each row, its images modulo 64. A clear bit spares the look through the row.
  private long[] masks = new long[128];
  private long[] nextMasks = new long[128];
  private final int[] firstRow = new int[Long.SIZE];
  private final int[] endRow = new int[Long.SIZE];
  private int width;
  private long holders;
  private long overruns;

  // The state of one search: the row being extended, and the images that it has gained.
  private int row;
  private char[] gained = new char[16];
  private int written;
  private int room;
  private int budget;

  /** Starts with the pattern that is one vertex, in at most 64 graphs. */
  void start(List<LabelledGraph> sample, int label) {
    graphs = sample.toArray(new LabelledGraph[0]);
    width = 1;
    holders = 0;
    int size = 0;
    for (int g = 0; g < graphs.length; g++) {
      LabelledGraph graph = graphs[g];
      rows = CharArrays.grow(rows, size + graph.vertexCount());
      masks = LongArrays.grow(masks, size + graph.vertexCount());
      firstRow[g] = size;
      for (int v = 0; v < graph.vertexCount(); v++) {
        rows[size] = (char) v;
        masks[size] = 1L << v;
        size += graph.label(v) == label ? 1 : 0;
      }
      endRow[g] = size;
      holders |= size > firstRow[g] ? 1L << g : 0;
    }
  }

  /** Returns the graphs that contain the pattern, as bits. */
  long holders() {
    return holders;
  }

  /** Returns how many searches have run out of steps or rows. */
  long overruns() {
    return overruns;
  }

  /** Returns whether a graph would contain the pattern after a plan. */
  boolean survives(int g, int[] plan, int length) {
    room = 1;
    extendRows(g, plan, length, false, false);
    return room == 0;
  }

  /**
   * Follows a plan in some of the graphs, and drops the others.
   *
   * @param toLeaf whether it adds one vertex that no later plan will start from
   */
  void apply(long kept, int[] plan, int length, boolean toLeaf) {
    int newWidth = width;
    for (int i = 1; i < length; i += 2) {
      newWidth += EdgeExtension.isBackward(plan[i]) ? 0 : 1;
    }
    written = 0;
    holders = 0;
    for (long rest = kept; rest != 0; rest &= rest - 1) {
      int g = Long.numberOfTrailingZeros(rest);
      int first = written;
      room = MAX_ROWS_PER_GRAPH;
      nextRows = CharArrays.grow(nextRows, (written + room) * newWidth);
      nextMasks = LongArrays.grow(nextMasks, written + room);
      extendRows(g, plan, length, true, toLeaf);
      firstRow[g] = first;
      endRow[g] = written;
      holders |= written > first ? 1L << g : 0;
    }
    char[] oldRows = rows;
    rows = nextRows;
    nextRows = oldRows;
    long[] oldMasks = masks;
    masks = nextMasks;
    nextMasks = oldMasks;
    width = newWidth;
  }

  private void extendRows(int g, int[] plan, int length, boolean write, boolean toLeaf) {
    LabelledGraph graph = graphs[g];
    gained = CharArrays.grow(gained, length);
    budget = MAX_STEPS_PER_GRAPH;
    for (int r = firstRow[g], end = endRow[g]; r < end && room > 0 && budget > 0; r++) {
      row = r * width;
      if (!(toLeaf && extendToLeaf(graph, plan, masks[r]))) {
        extend(graph, plan, length, 0, 0, masks[r], write);
      }
    }
    overruns += budget <= 0 || (write && room == 0) ? 1 : 0;
  }

  // A leaf of the graph blocks nothing, so no other image is worth a row. This tames CF3.
  private boolean extendToLeaf(LabelledGraph graph, int[] plan, long mask) {
    int v = rows[row + plan[0]];
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      int w = graph.target(arc);
      if (EdgeExtension.forward(graph.arcKind(arc), graph.label(w)) == plan[1]
          && graph.degree(w) == 1
          && isFree(graph, w, mask, 0)) {
        gained[0] = (char) w;
        finish(1, mask | 1L << w, true);
        return true;
      }
    }
    return false;
  }

  private void extend(
      LabelledGraph graph, int[] plan, int length, int at, int added, long mask, boolean write) {
    int v = image(plan[at]);
    int extension = plan[at + 1];
    boolean last = at + 2 == length;
    budget--;
    if (EdgeExtension.isBackward(extension)) {
      int arc = graph.arc(v, image(EdgeExtension.end(extension)));
      if (arc >= 0 && graph.arcKind(arc) == EdgeExtension.kind(extension)) {
        if (last) {
          finish(added, mask, write);
        } else {
          extend(graph, plan, length, at + 2, added, mask, write);
        }
      }
      return;
    }
    for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
      int w = graph.target(arc);
      if (EdgeExtension.forward(graph.arcKind(arc), graph.label(w)) == extension
          && isFree(graph, w, mask, added)) {
        gained[added] = (char) w;
        if (last) {
          finish(added + 1, mask | 1L << w, write);
        } else {
          extend(graph, plan, length, at + 2, added + 1, mask | 1L << w, write);
        }
        if (room == 0 || budget <= 0) {
          return;
        }
      }
    }
  }

  private int image(int vertex) {
    return vertex < width ? rows[row + vertex] : gained[vertex - width];
  }

  private boolean isFree(LabelledGraph graph, int v, long mask, int added) {
    if ((mask & 1L << v) == 0) {
      return true;
    }
    if (graph.vertexCount() <= Long.SIZE) {
      return false;
    }
    for (int vertex = width + added - 1; vertex >= 0; vertex--) {
      if (image(vertex) == v) {
        return false;
      }
    }
    return true;
  }

  private void finish(int added, long mask, boolean write) {
    room--;
    if (write) {
      int at = written * (width + added);
      System.arraycopy(rows, row, nextRows, at, width);
      for (int i = 0; i < added; i++) {
        nextRows[at + width + i] = gained[i];
      }
      nextMasks[written++] = mask;
    }
  }
}
