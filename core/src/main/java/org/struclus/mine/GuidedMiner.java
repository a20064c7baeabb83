package org.struclus.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Grows the common cores of a sample of graphs inside one of them, the <em>guide</em>.
 *
 * <p>The pattern starts as one vertex of the guide and always takes the adjacent piece that keeps
 * the most graphs. Each time the next piece would lose a graph, the pattern is as large as it gets
 * at that support, and is reported. One growth therefore yields nested cores for all supports.
 *
 * <p>Support only falls, so a piece's last count bounds its next, and few pieces are counted again.
 * A pattern has at most {@link #MAX_EDGES} edges. Use one miner per thread.
 */
public final class GuidedMiner {
  private static final int MAX_EDGES = 400;

  private final Occurrences occurrences = new Occurrences();

  /** A pattern, as the first edges of a growth, and how many of the sample contain it. */
  public static final class Core {
    private final GrowingPattern pattern;
    private final int edges;
    private final int size;
    private final int support;

    private Core(GrowingPattern pattern, int support) {
      this.pattern = pattern;
      this.edges = pattern.steps();
      this.size = pattern.vertexCount() + edges;
      this.support = support;
    }

    public LabelledGraph graph() {
      return pattern.prefix(edges);
    }

    public int size() {
      return size;
    }

    public int support() {
      return support;
    }
  }

  /**
   * Returns nested cores, from the smallest and commonest to the largest.
   *
   * @param guide a graph with ring marks, usually one of the sample
   * @param appeal how much each vertex of the guide is wanted. Growth starts at the highest, and
   *     the vertices of the largest core lose their appeal, so that a second call looks elsewhere
   * @param minSupport how many of the sample must contain a core
   */
  public List<Core> grow(
      List<LabelledGraph> sample,
      LabelledGraph guide,
      double[] appeal,
      int minSupport,
      boolean wholeRings) {
    int seed = 0;
    for (int v = 1; v < appeal.length; v++) {
      seed = appeal[v] > appeal[seed] ? v : seed;
    }
    occurrences.start(sample, guide.label(seed));
    return new Growth(guide, seed, appeal, wholeRings).run(minSupport);
  }

  private final class Growth {
    private final LabelledGraph guide;
    private final double[] appeal;
    private final GrowingPattern pattern;
    // Where each vertex of the guide is in the pattern, or -1.
    private final int[] positions;
    private final boolean[] usedArcs;
    private final List<int[]> pieces;
    // For each piece: no more graphs have it than this, as counted at that size of the pattern.
    private final int[] bounds;
    private final int[] countedAt;
    private final double[] pieceAppeal;

    Growth(LabelledGraph guide, int seed, double[] appeal, boolean wholeRings) {
      this.guide = guide;
      this.appeal = appeal;
      pattern = new GrowingPattern(guide.label(seed));
      positions = new int[guide.vertexCount()];
      Arrays.fill(positions, -1);
      positions[seed] = 0;
      usedArcs = new boolean[2 * guide.edgeCount()];
      pieces = Pieces.of(guide, wholeRings);
      bounds = new int[pieces.size()];
      countedAt = new int[pieces.size()];
      pieceAppeal = new double[pieces.size()];
      Arrays.fill(bounds, Integer.MAX_VALUE);
      Arrays.fill(countedAt, -1);
      for (int p = 0; p < pieces.size(); p++) {
        for (int v : pieces.get(p)) {
          pieceAppeal[p] += appeal[v] / pieces.get(p).length;
        }
      }
    }

    List<Core> run(int minSupport) {
      List<Core> cores = new ArrayList<>();
      for (int p; (p = mostPromising(minSupport)) >= 0; ) {
        int[] piece = pieces.get(p);
        int[] plan = plan(piece, false);
        if (plan.length == 0 || pattern.steps() + plan.length / 2 > MAX_EDGES) {
          bounds[p] = 0;
        } else if (countedAt[p] != pattern.steps()) {
          bounds[p] = occurrences.supportAfter(plan);
          countedAt[p] = pattern.steps();
        } else {
          if (bounds[p] < occurrences.support()) {
            cores.add(new Core(pattern, occurrences.support()));
          }
          boolean toLeaf =
              piece.length == 2
                  && guide.degree(piece[positions[piece[0]] < 0 ? 0 : 1]) == 1
                  && !Extension.isBackward(plan[1]);
          occurrences.apply(plan(piece, true), toLeaf);
          bounds[p] = 0;
        }
      }
      if (occurrences.support() >= minSupport) {
        cores.add(new Core(pattern, occurrences.support()));
      }
      for (int v = 0; v < positions.length; v++) {
        appeal[v] = positions[v] < 0 ? appeal[v] : 0;
      }
      return cores;
    }

    private int mostPromising(int minSupport) {
      int best = -1;
      int bestBound = minSupport;
      for (int p = 0; p < bounds.length; p++) {
        int bound = Math.min(bounds[p], occurrences.support());
        if (bound >= bestBound
            && (best < 0 || bound > bestBound || pieceAppeal[p] > pieceAppeal[best])
            && firstPlaced(pieces.get(p)) >= 0) {
          best = p;
          bestBound = bound;
        }
      }
      return best;
    }

    private int firstPlaced(int[] piece) {
      for (int i = 0; i < piece.length; i++) {
        if (positions[piece[i]] >= 0) {
          return i;
        }
      }
      return -1;
    }

    // Walks round the piece from a vertex that the pattern has, and lists the edges it lacks.
    private int[] plan(int[] piece, boolean commit) {
      IntArrayList plan = new IntArrayList(2 * piece.length);
      int start = firstPlaced(piece);
      int free = pattern.vertexCount();
      int source = positions[piece[start]];
      for (int i = 0; i < (piece.length == 2 ? 1 : piece.length); i++) {
        int v = piece[(start + i) % piece.length];
        int w = piece[(start + i + 1) % piece.length];
        int arc = guide.arc(v, w);
        int end = positions[w] < 0 ? free++ : positions[w];
        if (!usedArcs[arc]) {
          int extension =
              positions[w] < 0
                  ? Extension.forward(guide.arcKind(arc), guide.label(w))
                  : Extension.backward(guide.arcKind(arc), end);
          plan.add(source);
          plan.add(extension);
          if (commit) {
            pattern.extend(source, extension);
            positions[w] = end;
            usedArcs[arc] = true;
            usedArcs[guide.arc(w, v)] = true;
          }
        }
        source = end;
      }
      return plan.toIntArray();
    }
  }
}
