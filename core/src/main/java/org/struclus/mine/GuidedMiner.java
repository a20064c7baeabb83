package org.struclus.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.struclus.graph.LabelledGraph;
import org.struclus.mine.GrowthPieces.Piece;

/**
 * Grows the common cores of a sample of graphs inside one of them, the <em>guide</em>.
 *
 * <p>The pattern starts as one vertex of the guide and always takes the adjacent piece that keeps
 * the most graphs. Each time the next piece would lose a graph, the pattern is as large as it gets
 * at that support, and is reported. One growth therefore yields nested cores for all supports.
 *
 * <p>A graph that cannot take a piece never will, so a piece is tried only until the next such
 * graph. A pattern has at most {@link #MAX_EDGES} edges. Use one miner per thread.
 */
public final class GuidedMiner {
  private static final int MAX_EDGES = 400;

  private final SampleEmbeddings occurrences = new SampleEmbeddings();
  private long overruns;

  /** A pattern, as the first edges of a growth, and how many of the sample contain it. */
  public static final class Core {
    private final GrowingPattern pattern;
    private final int edges;
    private final int size;
    private final long holders;

    private Core(GrowingPattern pattern, long holders) {
      this.pattern = pattern;
      this.edges = pattern.steps();
      this.size = pattern.vertexCount() + edges;
      this.holders = holders;
    }

    public LabelledGraph graph() {
      return pattern.prefix(edges);
    }

    public int size() {
      return size;
    }

    public int support() {
      return Long.bitCount(holders);
    }

    /** Returns the positions in the sample of the graphs that contain it, as bits. */
    public long holders() {
      return holders;
    }
  }

  /**
   * Returns nested cores, from the smallest and commonest to the largest.
   *
   * @param sample at most 64 graphs
   * @param guide a graph with ring marks, usually one of the sample
   * @param appeal how much each vertex of the guide is wanted. Growth starts at the highest, and
   *     the vertices of the smallest core lose their appeal, so that a second call looks elsewhere
   * @param minSupport how many of the sample must contain a core
   */
  public List<Core> grow(
      List<LabelledGraph> sample,
      LabelledGraph guide,
      double[] appeal,
      int minSupport,
      RingGrain grain) {
    int seed = 0;
    for (int v = 1; v < appeal.length; v++) {
      seed = appeal[v] > appeal[seed] ? v : seed;
    }
    occurrences.start(sample, guide.label(seed));
    return new Growth(guide, seed, appeal, grain).run(minSupport);
  }

  /**
   * Returns nested cores that contain a given one, which all of the sample should contain.
   *
   * @param images where the given core's vertices lie in the guide
   */
  public List<Core> extend(
      List<LabelledGraph> sample,
      LabelledGraph guide,
      LabelledGraph core,
      int[] images,
      int minSupport,
      RingGrain grain) {
    Piece start = GrowthPieces.imageOf(core, images, guide);
    int seed = start.vertices.getInt(0);
    occurrences.start(sample, guide.label(seed));
    Growth growth = new Growth(guide, seed, new double[guide.vertexCount()], grain);
    return growth.begin(start) ? growth.run(minSupport) : List.of();
  }

  /** Returns how many searches have given up. */
  public long overruns() {
    return overruns + occurrences.overruns();
  }

  private final class Growth {
    private final LabelledGraph guide;
    private final double[] appeal;
    private final GrowingPattern pattern;
    // Where each vertex of the guide is in the pattern, or -1.
    private final int[] positions;
    private final BitSet usedArcs = new BitSet();
    private final List<Piece> pieces;
    // The pieces that touch the pattern and may still join it, and all that ever touched it.
    private final IntArrayList frontier = new IntArrayList();
    private final boolean[] reached;
    // For each piece: the graphs that may take it, and those found to at the pattern's present
    // size.
    private final long[] possible;
    private final long[] confirmed;
    private final double[] pieceAppeal;
    private final int[] plan;
    private int planLength;
    // The piece that the plan is for, and its vertices: in order, and with their planned positions.
    private int planned = -1;
    private final IntArrayList walk = new IntArrayList();
    private final int[] plannedPositions;

    Growth(LabelledGraph guide, int seed, double[] appeal, RingGrain grain) {
      this.guide = guide;
      this.appeal = appeal;
      pattern = new GrowingPattern(guide.label(seed));
      positions = new int[guide.vertexCount()];
      Arrays.fill(positions, -1);
      positions[seed] = 0;
      pieces = GrowthPieces.of(guide, grain);
      reached = new boolean[pieces.size()];
      possible = new long[pieces.size()];
      confirmed = new long[pieces.size()];
      pieceAppeal = new double[pieces.size()];
      plan = new int[2 * guide.edgeCount()];
      plannedPositions = new int[guide.vertexCount()];
      Arrays.fill(plannedPositions, -1);
      Arrays.fill(possible, -1L);
      for (int p = 0; p < pieces.size(); p++) {
        IntArrayList vertices = pieces.get(p).vertices;
        for (int i = 0; i < vertices.size(); i++) {
          pieceAppeal[p] += appeal[vertices.getInt(i)] / vertices.size();
        }
      }
      widenFrontier();
    }

    // Takes a piece whatever it costs, and returns false if it is too large.
    boolean begin(Piece piece) {
      plan(piece);
      if (planLength / 2 > MAX_EDGES) {
        return false;
      }
      take(piece);
      occurrences.apply(occurrences.holders(), plan, planLength, false);
      widenFrontier();
      return true;
    }

    List<Core> run(int minSupport) {
      List<Core> cores = new ArrayList<>();
      for (int p; (p = mostPromising(minSupport)) >= 0; ) {
        Piece piece = pieces.get(p);
        if (planned != p) {
          plan(piece);
          planned = p;
        }
        if (planLength == 0 || pattern.steps() + planLength / 2 > MAX_EDGES) {
          overruns += planLength == 0 ? 0 : 1;
          frontier.rem(p);
        } else if (confirm(p)) {
          long kept = possible[p] & occurrences.holders();
          if (kept != occurrences.holders()) {
            cores.add(new Core(pattern, occurrences.holders()));
          }
          boolean toLeaf = piece.vertices.size() == 2 && guide.degree(walk.topInt()) == 1;
          take(piece);
          occurrences.apply(kept, plan, planLength, toLeaf);
          Arrays.fill(confirmed, 0);
          frontier.rem(p);
          widenFrontier();
        }
      }
      if (Long.bitCount(occurrences.holders()) >= minSupport) {
        cores.add(new Core(pattern, occurrences.holders()));
      }
      int spent = cores.isEmpty() ? pattern.vertexCount() : cores.get(0).size - cores.get(0).edges;
      for (int v = 0; v < positions.length; v++) {
        appeal[v] = positions[v] < 0 || positions[v] >= spent ? appeal[v] : 0;
      }
      return cores;
    }

    // Returns whether all the graphs that may take the planned piece do.
    private boolean confirm(int p) {
      long open = occurrences.holders() & possible[p] & ~confirmed[p];
      for (; open != 0; open &= open - 1) {
        if (!occurrences.survives(Long.numberOfTrailingZeros(open), plan, planLength)) {
          possible[p] ^= Long.lowestOneBit(open);
          return false;
        }
        confirmed[p] |= Long.lowestOneBit(open);
      }
      return true;
    }

    private void widenFrontier() {
      for (int p = 0; p < reached.length; p++) {
        if (!reached[p] && firstPlaced(pieces.get(p)) >= 0) {
          reached[p] = true;
          frontier.add(p);
        }
      }
    }

    private int mostPromising(int minSupport) {
      int best = -1;
      int bestBound = minSupport;
      for (int i = 0; i < frontier.size(); i++) {
        int p = frontier.getInt(i);
        int bound = Long.bitCount(possible[p] & occurrences.holders());
        if (bound >= bestBound
            && (best < 0 || bound > bestBound || pieceAppeal[p] > pieceAppeal[best])) {
          best = p;
          bestBound = bound;
        }
      }
      return best;
    }

    private int firstPlaced(Piece piece) {
      for (int i = 0; i < piece.vertices.size(); i++) {
        if (positions[piece.vertices.getInt(i)] >= 0) {
          return piece.vertices.getInt(i);
        }
      }
      return -1;
    }

    // Lists the edges of a piece that the pattern lacks. Rings close as early as they can.
    private void plan(Piece piece) {
      walk.forEach(v -> plannedPositions[v] = -1);
      walk.clear();
      planLength = 0;
      int start = firstPlaced(piece);
      plannedPositions[start] = positions[start];
      walk.add(start);
      for (int head = 0, free = pattern.vertexCount(); head < walk.size(); head++) {
        int v = walk.getInt(head);
        for (int arc = guide.firstArc(v); arc < guide.endArc(v); arc++) {
          int w = guide.target(arc);
          if (piece.arcs.get(arc) && plannedPositions[w] < 0) {
            boolean isNew = positions[w] < 0;
            plannedPositions[w] = isNew ? free++ : positions[w];
            walk.add(w);
            if (isNew) {
              planEdge(v, EdgeExtension.forward(guide.arcKind(arc), guide.label(w)));
            }
            planClosures(piece, w, isNew ? v : -1);
          }
        }
      }
    }

    private void planClosures(Piece piece, int v, int parent) {
      for (int arc = guide.firstArc(v); arc < guide.endArc(v); arc++) {
        int end = plannedPositions[guide.target(arc)];
        if (end >= 0 && guide.target(arc) != parent && piece.arcs.get(arc) && !usedArcs.get(arc)) {
          planEdge(v, EdgeExtension.backward(guide.arcKind(arc), end));
        }
      }
    }

    private void planEdge(int from, int extension) {
      plan[planLength++] = plannedPositions[from];
      plan[planLength++] = extension;
    }

    private void take(Piece piece) {
      for (int i = 0; i < planLength; i += 2) {
        pattern.extend(plan[i], plan[i + 1]);
      }
      walk.forEach(v -> positions[v] = plannedPositions[v]);
      usedArcs.or(piece.arcs);
    }
  }
}
