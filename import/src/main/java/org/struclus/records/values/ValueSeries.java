package org.struclus.records.values;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of one property of one molecule, and which of them the running import has met. While
 * all are equal, only one is kept, and the marks of those met still count them.
 */
final class ValueSeries {
  private static final long EXACT_IN_A_DOUBLE = 1L << 53;

  private final List<Object> values = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final BitSet met;
  private @Nullable Object first;
  private boolean changed;

  /** Takes the property and its list, as far as they are stored. */
  ValueSeries(@Nullable Object first, @Nullable Object list, BitSet met) {
    this.first = first;
    this.met = met;
    if (first != null) {
      (list == null ? List.of(first) : items(list)).forEach(this::keep);
    }
  }

  /** Tells a list of all values from a user's own property under the same name. */
  static boolean isListOf(@Nullable Object first, @Nullable Object list) {
    return first != null
        && list != null
        && list.getClass().isArray()
        && Array.getLength(list) > 1
        && text(Array.get(list, 0)).equals(text(first));
  }

  /** Returns the form in which values are compared, and listed among words: 5.0 is 5. */
  static String text(Object value) {
    if (value instanceof Double number && Math.abs(number) > 1e-12 && Math.abs(number) < 1e18) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (value instanceof Double number && number == 0) {
      return "0";
    }
    return value.getClass().isArray()
        ? items(value).stream().map(ValueSeries::text).toList().toString()
        : value.toString();
  }

  private static List<Object> items(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList();
  }

  int size() {
    return values.size();
  }

  BitSet met() {
    return met;
  }

  boolean isChanged() {
    return changed;
  }

  boolean hasUnmet() {
    return met.nextClearBit(0) < size();
  }

  boolean isUnmet(int position, String text) {
    return !met.get(position) && texts.get(position).equals(text);
  }

  /** Returns the first position from {@code start} on that holds the text and is unmet, or -1. */
  int unmet(String text, int start) {
    for (int i = met.nextClearBit(start); i < size(); i = met.nextClearBit(i + 1)) {
      if (texts.get(i).equals(text)) {
        return i;
      }
    }
    return -1;
  }

  boolean startsWith(String text) {
    return !texts.isEmpty() && texts.get(0).equals(text);
  }

  /** Puts a better reading in the place of the only value. */
  void correct(Object value) {
    values.clear();
    texts.clear();
    first = value;
    keep(value);
    changed = true;
  }

  void add(Object value) {
    if (first == null) {
      met.clear();
      met.set(0);
      correct(value);
      return;
    }
    int position = size() > 1 ? size() : Math.max(1, met.length());
    met.set(position);
    if (size() > 1 || !startsWith(text(value))) {
      while (size() < position) {
        keep(first);
      }
      keep(value);
      changed = true;
    }
  }

  @Nullable Object first() {
    return first;
  }

  /** Returns all values as an array of longs, doubles or strings, or null if there is but one. */
  @Nullable Object list() {
    if (size() < 2) {
      return null;
    } else if (values.stream().allMatch(Long.class::isInstance)) {
      return values.stream().mapToLong(Long.class::cast).toArray();
    }
    return values.stream().allMatch(ValueSeries::fitsDouble)
        ? values.stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray()
        : texts.toArray(String[]::new);
  }

  private void keep(Object value) {
    values.add(value);
    texts.add(text(value));
  }

  private static boolean fitsDouble(Object value) {
    return value instanceof Long whole
        ? whole >= -EXACT_IN_A_DOUBLE && whole <= EXACT_IN_A_DOUBLE
        : value instanceof Number;
  }
}
