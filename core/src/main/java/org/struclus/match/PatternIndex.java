package org.struclus.match;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Tasks;

/**
 * Narrows down which of many patterns a graph can contain. It is immutable, and threads can share
 * it.
 *
 * <p>Each pattern is filed under the one of its paths that is rarest among the patterns. A graph
 * looks only under its own paths, and there only at patterns whose screen it passes.
 */
public final class PatternIndex implements Serializable {
  private static final long serialVersionUID = 1;

  // A search that fails at once costs as much as reading so many paths. For a few patterns, or a
  // dense graph, it is cheaper to search for all.
  private static final double PATHS_PER_SEARCH = 12;
  private static final int PER_TASK = 256;
  // Counting stops here, so that threads do not fight over the commonest paths.
  private static final int COMMON = 2_000;

  private final int mask;
  private final long[] usedSlots;
  private final int[] firstEntry;
  // Entries are in the order of their slots, so that a slot's screens lie side by side.
  private final int[] patterns;
  private final long[] screens;

  /** Indexes patterns, none of them empty, by their positions. */
  public PatternIndex(List<LabelledGraph> graphs, Tasks tasks) {
    mask = HashCommon.nextPowerOfTwo(Math.min(1 << 20, Math.max(1 << 10, 32 * graphs.size()))) - 1;
    AtomicIntegerArray frequencies = new AtomicIntegerArray(mask + 1);
    tasks.inRanges(
        graphs.size(), PER_TASK, (from, to) -> count(graphs.subList(from, to), frequencies));
    int[] slots = new int[graphs.size()];
    long[] unordered = new long[graphs.size() * PathHashes.WORDS];
    tasks.inRanges(
        graphs.size(),
        PER_TASK,
        (from, to) -> {
          PathHashes paths = new PathHashes();
          for (int p = from; p < to; p++) {
            paths.read(graphs.get(p));
            slots[p] = rarestSlot(paths, frequencies);
            paths.setBits(unordered, p * PathHashes.WORDS);
          }
        });
    firstEntry = new int[mask + 2];
    usedSlots = new long[(mask + 1) / Long.SIZE];
    for (int slot : slots) {
      firstEntry[slot + 1]++;
      usedSlots[slot >>> 6] |= 1L << slot;
    }
    for (int slot = 0; slot <= mask; slot++) {
      firstEntry[slot + 1] += firstEntry[slot];
    }
    int[] next = firstEntry.clone();
    patterns = new int[graphs.size()];
    screens = new long[unordered.length];
    for (int p = 0; p < graphs.size(); p++) {
      int entry = next[slots[p]]++;
      patterns[entry] = p;
      System.arraycopy(
          unordered, p * PathHashes.WORDS, screens, entry * PathHashes.WORDS, PathHashes.WORDS);
    }
  }

  private void count(List<LabelledGraph> graphs, AtomicIntegerArray frequencies) {
    PathHashes paths = new PathHashes();
    for (LabelledGraph graph : graphs) {
      paths.read(graph);
      for (int i = 0; i < paths.count; i++) {
        if (frequencies.get(paths.hashes[i] & mask) < COMMON) {
          frequencies.incrementAndGet(paths.hashes[i] & mask);
        }
      }
    }
  }

  private int rarestSlot(PathHashes paths, AtomicIntegerArray frequencies) {
    int rarest = 0;
    int least = COMMON;
    for (int i = 0; i < paths.count; i++) {
      int frequency = Math.min(COMMON, frequencies.get(paths.hashes[i] & mask));
      rarest = frequency <= least ? paths.hashes[i] & mask : rarest;
      least = Math.min(least, frequency);
    }
    return rarest;
  }

  /** Lists, once each, patterns among which are all that the graph contains. */
  public void candidates(LabelledGraph graph, Matcher matcher, IntArrayList found) {
    found.clear();
    PathHashes paths = matcher.paths;
    if (patterns.length == 0
        || PATHS_PER_SEARCH * patterns.length < PathHashes.expected(graph)
        || !paths.read(graph)) {
      found.addElements(0, patterns);
      return;
    }
    long[] bits = matcher.screen;
    Arrays.fill(bits, 0);
    paths.setBits(bits, 0);
    // The hashes give way to their distinct used slots, without a branch that could be
    // mispredicted.
    long[] visited = matcher.visitedSlots(mask + 1);
    int[] slots = paths.hashes;
    int count = 0;
    for (int i = 0; i < paths.count; i++) {
      int slot = slots[i] & mask;
      slots[count] = slot;
      count += (int) (usedSlots[slot >>> 6] >>> slot) & 1;
    }
    for (int i = 0; i < count; i++) {
      int slot = slots[i];
      if ((visited[slot >>> 6] & 1L << slot) == 0) {
        visited[slot >>> 6] |= 1L << slot;
        for (int entry = firstEntry[slot], end = firstEntry[slot + 1]; entry < end; entry++) {
          if (admits(bits, entry * PathHashes.WORDS)) {
            found.add(patterns[entry]);
          }
        }
      }
    }
    for (int i = 0; i < count; i++) {
      visited[slots[i] >>> 6] = 0;
    }
  }

  private boolean admits(long[] bits, int screen) {
    for (int word = 0; word < PathHashes.WORDS; word += 2) {
      if (((screens[screen + word] & ~bits[word]) | (screens[screen + word + 1] & ~bits[word + 1]))
          != 0) {
        return false;
      }
    }
    return true;
  }
}
