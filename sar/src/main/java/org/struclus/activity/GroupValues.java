package org.struclus.activity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;

/**
 * Collects the measurements of one cluster, or of the noise. Only all groups together show whether
 * the property holds numbers or classes, so it counts for both readings. It keeps no member but the
 * best.
 */
@Internal
public final class GroupValues<M> {
  private static final int WORDS_KEPT = 10;
  private static final int LONGEST_WORD = 60;

  private final Assay assay;
  private final Comparator<? super M> tieBreak;
  private final List<Quantity> numbers = new ArrayList<>();
  private final NavigableSet<String> classes = new TreeSet<>();
  private final NavigableSet<String> otherWords = new TreeSet<>();
  private int size;
  private boolean zeroOrOne = true;
  private int withWords;
  private int withOtherWords;
  private int classified;
  private int inActiveClass;
  private @Nullable Leader<M, Quantity> byNumber;
  private @Nullable Leader<M, Integer> byClass;

  private record Leader<M, V>(M member, V value) {}

  /** What a group holds under one reading. The numbers are in ascending order. */
  record Counts<M>(
      int size,
      int measured,
      List<Quantity> numbers,
      @Nullable M best,
      int actives,
      int undecided,
      int unreadable,
      List<String> unreadableValues) {
    int decided() {
      return measured - undecided;
    }
  }

  GroupValues(Assay assay, Comparator<? super M> tieBreak) {
    this.assay = assay;
    this.tieBreak = tieBreak;
  }

  /** Takes a member, even one without a value. */
  public void add(M member, Measurement measurement) {
    size++;
    Quantity number = measurement.quantity();
    if (number != null) {
      numbers.add(number);
      zeroOrOne &= measurement.zeroOrOne();
      byNumber = better(byNumber, new Leader<>(member, number), assay.scale().bestFirst());
    }
    if (!measurement.words().isEmpty()) {
      addWords(member, measurement.words());
    }
  }

  boolean hasNumbers() {
    return !numbers.isEmpty();
  }

  boolean isZeroOrOne() {
    return zeroOrOne;
  }

  /** Returns the first few words of any kind. */
  List<String> words() {
    NavigableSet<String> words = new TreeSet<>(classes);
    otherWords.forEach(word -> keep(words, word));
    return List.copyOf(words);
  }

  Counts<M> asNumbers(@Nullable Double threshold) {
    int actives = 0;
    int undecided = 0;
    for (Quantity number : numbers) {
      Boolean active = threshold == null ? null : assay.scale().reaches(number, threshold);
      actives += Boolean.TRUE.equals(active) ? 1 : 0;
      undecided += active == null ? 1 : 0;
    }
    numbers.sort(ValueScale.ASCENDING);
    M best = byNumber == null ? null : byNumber.member;
    return new Counts<>(
        size, numbers.size(), numbers, best, actives, undecided, withWords, words());
  }

  Counts<M> asClasses() {
    M best = byClass == null ? null : byClass.member;
    return new Counts<>(
        size,
        classified,
        List.of(),
        best,
        inActiveClass,
        0,
        withOtherWords,
        List.copyOf(otherWords));
  }

  private void addWords(M member, List<String> words) {
    boolean allClasses = true;
    for (String word : words) {
      boolean isClass = assay.classes().grade(word) != ActiveClasses.UNREADABLE;
      keep(isClass ? classes : otherWords, shortened(word));
      allClasses &= isClass;
    }
    withWords++;
    withOtherWords += allClasses ? 0 : 1;
    int grade = assay.classes().grade(words);
    if (grade != ActiveClasses.UNREADABLE) {
      classified++;
      inActiveClass += grade > 0 ? 1 : 0;
      byClass = better(byClass, new Leader<>(member, grade), Comparator.<Integer>reverseOrder());
    }
  }

  private <V> Leader<M, V> better(
      @Nullable Leader<M, V> leader, Leader<M, V> rival, Comparator<V> bestFirst) {
    if (leader == null) {
      return rival;
    }
    int order = bestFirst.compare(rival.value, leader.value);
    return (order != 0 ? order : tieBreak.compare(rival.member, leader.member)) < 0
        ? rival
        : leader;
  }

  /** Keeps the alphabetically first words, which do not depend on the order of the members. */
  static void keep(NavigableSet<String> words, String word) {
    words.add(word);
    if (words.size() > WORDS_KEPT) {
      words.pollLast();
    }
  }

  private static String shortened(String word) {
    return word.codePointCount(0, word.length()) <= LONGEST_WORD
        ? word
        : word.substring(0, word.offsetByCodePoints(0, LONGEST_WORD)) + "…";
  }
}
