package org.struclus.procedures.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * A list of strings that holds of each only what follows the start it shares with the first. An
 * element id takes about 15 bytes instead of 90, and nothing is assumed about its format.
 *
 * <p>One thread appends. After that, any number may read.
 */
final class PackedStrings extends AbstractList<String> implements RandomAccess {
  private final IntArrayList shared = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final StringBuilder tails = new StringBuilder();
  private String first = "";

  @Override
  public boolean add(String text) {
    if (isEmpty()) {
      first = text;
    }
    int limit = Math.min(first.length(), text.length());
    int common = 0;
    while (common < limit && first.charAt(common) == text.charAt(common)) {
      common++;
    }
    shared.add(common);
    ends.add(tails.append(text, common, text.length()).length());
    return true;
  }

  @Override
  public String get(int index) {
    int start = index == 0 ? 0 : ends.getInt(index - 1);
    return first.substring(0, shared.getInt(index)) + tails.substring(start, ends.getInt(index));
  }

  @Override
  public int size() {
    return ends.size();
  }

  /** Gives back the room that was kept for more strings. */
  void trim() {
    shared.trim();
    ends.trim();
    tails.trimToSize();
  }
}
