package org.struclus.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;

/** Tells a user what they could have typed, and what they probably meant. */
public final class Suggestions {
  private static final double LEAST_SIMILARITY = 0.8;

  private static final int MOST_LISTED = 20;

  private Suggestions() {}

  /**
   * Returns the sentences that follow "there is no such thing" in an error.
   *
   * @param plural what the names are of, such as "datasets"
   */
  public static String among(String plural, String typed, Collection<String> names) {
    if (names.isEmpty()) {
      return "There are no " + plural + ".";
    }
    return nearest(typed, names).map(near -> "Did you mean '" + near + "'? ").orElse("")
        + "The "
        + plural
        + " are: "
        + names.stream().limit(MOST_LISTED).collect(Collectors.joining("', '", "'", "'"))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more." : ".");
  }

  /** Returns the word that was probably meant, if any is near enough. */
  public static Optional<String> nearest(String typed, Collection<String> words) {
    return words.stream()
        .filter(word -> similarity(typed, word) >= LEAST_SIMILARITY)
        .max(Comparator.comparingDouble(word -> similarity(typed, word)));
  }

  private static double similarity(String typed, String word) {
    String part = typed.toLowerCase(Locale.ROOT);
    String whole = word.toLowerCase(Locale.ROOT);
    double similarity = new JaroWinklerSimilarity().apply(part, whole);
    // Jaro-Winkler misses a word's second half on its own, such as "seed" for "randomSeed".
    return part.length() > 3 && whole.contains(part)
        ? Math.max(similarity, LEAST_SIMILARITY)
        : similarity;
  }
}
