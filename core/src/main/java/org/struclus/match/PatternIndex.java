package org.struclus.match;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Narrows down which of many patterns a graph can contain. It is immutable, and threads can share
 * it.
 *
 * <p>Each pattern is filed under the one of its paths that the fewest patterns have. A graph looks
 * only under its own paths, and there only at patterns whose screen it passes.
 */
public final class PatternIndex implements Serializable {
  private static final long serialVersionUID = 1;

  private final int mask;
  private final long[] usedSlots;
  private final int[] firstEntry;
  // Entries are in the order of their slots, so that a slot's screens lie side by side.
  private final int[] patterns;
  private final long[] screens;

  /** Indexes patterns, none of them empty, by their positions. */
  public PatternIndex(List<LabelledGraph> graphs) {
    mask = HashCommon.nextPowerOfTwo(Math.min(1 << 20, Math.max(1 << 10, 32 * graphs.size()))) - 1;
    Paths paths = new Paths();
    int[] frequencies = new int[mask + 1];
    int[] lastSeenIn = new int[mask + 1];
    for (int p = 0; p < graphs.size(); p++) {
      paths.read(graphs.get(p));
      for (int i = 0; i < paths.count; i++) {
        int slot = paths.hashes[i] & mask;
        frequencies[slot] += lastSeenIn[slot] == p + 1 ? 0 : 1;
        lastSeenIn[slot] = p + 1;
      }
    }
    int[] slots = new int[graphs.size()];
    long[] unordered = new long[graphs.size() * Paths.WORDS];
    firstEntry = new int[mask + 2];
    usedSlots = new long[(mask + 1) / Long.SIZE];
    for (int p = 0; p < graphs.size(); p++) {
      paths.read(graphs.get(p));
      slots[p] = paths.hashes[0] & mask;
      for (int i = 1; i < paths.count; i++) {
        int slot = paths.hashes[i] & mask;
        slots[p] = frequencies[slot] <= frequencies[slots[p]] ? slot : slots[p];
      }
      paths.setBits(unordered, p * Paths.WORDS);
      firstEntry[slots[p] + 1]++;
      usedSlots[slots[p] >>> 6] |= 1L << slots[p];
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
      System.arraycopy(unordered, p * Paths.WORDS, screens, entry * Paths.WORDS, Paths.WORDS);
    }
  }

  /** Lists, once each, patterns among which are all that the graph contains. */
  public void candidates(LabelledGraph graph, Matcher matcher, IntArrayList found) {
    found.clear();
    Paths paths = matcher.paths;
    if (!paths.read(graph)) {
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
          if (admits(bits, entry * Paths.WORDS)) {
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
    for (int word = 0; word < Paths.WORDS; word += 2) {
      if (((screens[screen + word] & ~bits[word]) | (screens[screen + word + 1] & ~bits[word + 1]))
          != 0) {
        return false;
      }
    }
    return true;
  }
}
