package org.struclus.mine;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.mine.SupportTest.Verdict;

/**
 * Draws a random maximal frequent connected subgraph, by the walk of ORIGAMI (Hasan et al. 2007)
 * with the sampled support counting of StruClus.
 *
 * <p>A frequent vertex grows by one random frequent edge at a time, until no vertex can be
 * extended. Extensions are read off embedding lists, which a graph gets only once a sample reaches
 * it. An extension that no sample shows is taken as infrequent when a count of zero says so.
 *
 * <p>The {@link Embeddings} in each graph and the {@link SearchBudget} of a walk are bounded, and a
 * pattern has at most {@link #MAX_EDGES} edges. Past any of these bounds the pattern is still
 * frequent but may not be maximal, which counts as an overrun and tightens the bounds of this
 * miner's next walk. Use one miner per task.
 */
public final class RandomMiner {
  private static final int MAX_EDGES = 200;
  // Ordering a large symmetric pattern can cost more than mining it, and only reveals duplicates.
  private static final int MAX_ORDERED_EDGES = 60;

  /** How a walk goes on from an extension that is infrequent. Both can reach the same patterns. */
  public enum AfterMiss {
    /** It draws a vertex anew, as ORIGAMI does. */
    ANY_VERTEX,

    /** It tries the vertex's other extensions first, which the same pass has counted. */
    SAME_VERTEX
  }

  private final MiningProblem problem;
  private final AfterMiss afterMiss;
  private final SearchBudget searches;
  private final Runnable cancellation;
  private final List<Embeddings> lists = new ArrayList<>();
  private final CharArrayList buffer = new CharArrayList();
  private final IntArrayList found = new IntArrayList();
  private long overruns;
  private boolean hard;

  /** Creates a miner that calls {@code cancellation} as it goes. */
  public RandomMiner(
      MiningProblem problem, AfterMiss afterMiss, Matcher matcher, Runnable cancellation) {
    this.problem = problem;
    this.afterMiss = afterMiss;
    this.searches = new SearchBudget(matcher);
    this.cancellation = cancellation;
  }

  /**
   * Returns the pattern that this seed leads to, canonical unless it is large and the walk hit a
   * bound, or null if not even a vertex is frequent.
   */
  public @Nullable LabelledGraph mine(long seed) {
    if (problem.frequentLabels.isEmpty()) {
      return null;
    }
    lists.forEach(Embeddings::reset);
    searches.renew();
    return new Walk(new SplittableRandom(seed)).run();
  }

  /** Returns how many walks have hit a bound. */
  public long overruns() {
    return overruns;
  }

  /**
   * Returns whether the last walk reached the largest size, or hit bounds in over a quarter of its
   * graphs.
   */
  public boolean wasHard() {
    return hard;
  }

  private final class Walk {
    private final SplittableRandom random;
    private final GrowingPattern pattern;
    // By monotonicity, an extension that was infrequent once needs no other test.
    private final LongOpenHashSet infrequent = new LongOpenHashSet();
    // For the pattern as it is now: by vertex, and then by level.
    private final Int2ObjectMap<List<Tally>> talliesOf = new Int2ObjectOpenHashMap<>();
    private final List<IntArrayList> neighbours = new ArrayList<>(List.of(new IntArrayList()));
    private boolean lossy;

    Walk(SplittableRandom random) {
      this.random = random;
      IntArrayList labels = problem.frequentLabels;
      pattern = new GrowingPattern(labels.getInt(random.nextInt(labels.size())));
    }

    LabelledGraph run() {
      IntArrayList open = IntArrayList.of(0);
      while (!open.isEmpty() && pattern.steps() < MAX_EDGES) {
        cancellation.run();
        int pick = random.nextInt(open.size());
        int vertices = pattern.vertexCount();
        if (!tryToExtend(open.getInt(pick))) {
          open.removeInt(pick);
        } else if (pattern.vertexCount() > vertices) {
          open.add(vertices);
        }
      }
      LabelledGraph graph = pattern.prefix(pattern.steps());
      hard = !open.isEmpty() || metManyHardGraphs();
      boolean overran = hard || lossy || searches.ranOut();
      overruns += overran ? 1 : 0;
      return overran && graph.edgeCount() > MAX_ORDERED_EDGES ? graph : graph.canonical();
    }

    private boolean metManyHardGraphs() {
      int holders = 0;
      int bounded = 0;
      for (Embeddings list : lists) {
        if (!list.isEmpty() || list.isPartial()) {
          holders++;
          bounded += list.isStarved() || (list.isPartial() && searches.ranOut()) ? 1 : 0;
        }
      }
      return 4 * bounded > holders;
    }

    // Returns false once the vertex has no extension left to try.
    private boolean tryToExtend(int vertex) {
      int level = 0;
      while (problem.test.judge(level, 0) == Verdict.OPEN) {
        level++;
      }
      IntArrayList candidates = new IntArrayList(tally(vertex, level).counts.keySet());
      candidates.sort(null);
      while (!candidates.isEmpty()) {
        int extension = candidates.removeInt(random.nextInt(candidates.size()));
        if (infrequent.contains(pair(vertex, extension)) || !hasFrequentEdge(vertex, extension)) {
          continue;
        }
        if (isFrequent(vertex, extension)) {
          int end =
              EdgeExtension.isBackward(extension)
                  ? EdgeExtension.end(extension)
                  : pattern.vertexCount();
          if (end == neighbours.size()) {
            neighbours.add(new IntArrayList());
          }
          neighbours.get(vertex).add(end);
          neighbours.get(end).add(vertex);
          pattern.extend(vertex, extension);
          talliesOf.clear();
          return true;
        }
        infrequent.add(pair(vertex, extension));
        if (afterMiss == AfterMiss.ANY_VERTEX) {
          return true;
        }
      }
      return false;
    }

    private boolean hasFrequentEdge(int vertex, int extension) {
      int end = EdgeExtension.end(extension);
      return problem.isFrequentEdge(
          pattern.label(vertex),
          EdgeExtension.kind(extension),
          EdgeExtension.isBackward(extension) ? pattern.label(end) : end);
    }

    private boolean isFrequent(int vertex, int extension) {
      Pattern extended = null;
      int searched = 0;
      int hits = 0;
      for (int level = 0; ; level++) {
        Tally tally = tally(vertex, level);
        int sure = tally.counts.get(extension) - tally.partialCounts.get(extension);
        Verdict verdict;
        while (true) {
          int unknown = tally.partial.size() - searched;
          int seen = Math.max(hits, tally.partialCounts.get(extension));
          verdict = problem.test.judge(level, sure + seen);
          if (verdict == problem.test.judge(level, sure + Math.max(seen, hits + unknown))
              || !searches.afford(pattern.steps() + 1)) {
            break;
          }
          if (extended == null) {
            extended = Pattern.of(pattern.extendedBy(vertex, extension));
          }
          hits += searches.contains(tally.partial.get(searched++), extended) ? 1 : 0;
        }
        if (verdict != Verdict.OPEN) {
          return verdict == Verdict.FREQUENT;
        }
      }
    }

    private Tally tally(int vertex, int level) {
      List<Tally> tallies = talliesOf.computeIfAbsent(vertex, unused -> new ArrayList<>());
      while (tallies.size() <= level) {
        int next = tallies.size();
        Tally tally = next == 0 ? new Tally() : new Tally(tallies.get(next - 1));
        int from = next == 0 ? 0 : problem.test.sampleSize(next - 1);
        for (int g = from; g < problem.test.sampleSize(next); g++) {
          if (g == lists.size()) {
            lists.add(new Embeddings(problem.graphs.get(g)));
          }
          Embeddings list = lists.get(g);
          list.catchUp(pattern, searches, buffer);
          lossy |= list.isStarved() && list.isPartial();
          if (!list.isEmpty()) {
            list.extensions(vertex, neighbours.get(vertex), found);
            tally.add(list, found);
          }
        }
        tallies.add(tally);
      }
      return tallies.get(level);
    }
  }

  private static long pair(int vertex, int extension) {
    return (long) vertex << 32 | Integer.toUnsignedLong(extension);
  }

  /** How many graphs of one sample show each extension of one vertex. */
  private static final class Tally {
    final Int2IntOpenHashMap counts;
    // The share of the counts that comes from graphs with partial lists, and those graphs.
    final Int2IntOpenHashMap partialCounts;
    final List<LabelledGraph> partial;

    Tally() {
      counts = new Int2IntOpenHashMap();
      partialCounts = new Int2IntOpenHashMap(0);
      partial = new ArrayList<>();
    }

    Tally(Tally smaller) {
      counts = smaller.counts.clone();
      partialCounts = smaller.partialCounts.clone();
      partial = new ArrayList<>(smaller.partial);
    }

    void add(Embeddings list, IntArrayList extensions) {
      for (int i = 0; i < extensions.size(); i++) {
        counts.addTo(extensions.getInt(i), 1);
        if (list.isPartial()) {
          partialCounts.addTo(extensions.getInt(i), 1);
        }
      }
      if (list.isPartial()) {
        partial.add(list.graph());
      }
    }
  }
}
