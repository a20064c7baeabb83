package org.struclus.activity;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Grades words by the classes that count as active. Letter case is ignored. */
final class ActiveClasses {
  /** The grade of a word that is no class. */
  static final int UNREADABLE = -1;

  private static final List<String> YES = List.of("true", "yes", "y");
  private static final List<String> NO = List.of("false", "no", "n");
  private static final Pattern NO_RESULT =
      Pattern.compile(
          "n[./ ]*[adt]\\.?|nan|null|#n/a|\\?+|not (determined|tested|measured|available)");

  private final List<String> active;
  private final List<String> inactive;

  private ActiveClasses(List<String> active, List<String> inactive) {
    this.active = active.stream().map(ActiveClasses::folded).toList();
    this.inactive = inactive;
  }

  /** Takes the active classes, best first. Any other class is inactive. */
  static ActiveClasses named(List<String> active) {
    return new ActiveClasses(active, List.of());
  }

  /** Knows only booleans, and the words that stand for them in a file. */
  static ActiveClasses ofBooleans(Better better) {
    boolean higher = better == Better.HIGHER;
    return new ActiveClasses(
        with(higher ? YES : NO, "active"), with(higher ? NO : YES, "inactive"));
  }

  /** Returns 0 for an inactive class, more for an active one, or {@link #UNREADABLE}. */
  int grade(String word) {
    String name = folded(word);
    int place = active.indexOf(name);
    if (inactive.isEmpty()) {
      return place >= 0
          ? active.size() - place
          : NO_RESULT.matcher(name).matches() ? UNREADABLE : 0;
    }
    return place >= 0 ? 1 : inactive.contains(name) ? 0 : UNREADABLE;
  }

  /** Returns the lower median of the grades: a molecule is active if most of its repeats are. */
  int grade(List<String> repeats) {
    int[] grades =
        repeats.stream().mapToInt(this::grade).filter(it -> it != UNREADABLE).sorted().toArray();
    return grades.length == 0 ? UNREADABLE : grades[(grades.length - 1) / 2];
  }

  private static List<String> with(List<String> words, String word) {
    return Stream.concat(words.stream(), Stream.of(word)).toList();
  }

  private static String folded(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
