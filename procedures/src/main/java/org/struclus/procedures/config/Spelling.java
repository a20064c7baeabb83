package org.struclus.procedures.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;

/** Finds the word that a user probably meant. */
final class Spelling {
  private static final double LEAST_SIMILARITY = 0.8;

  private Spelling() {}

  static Optional<String> nearest(String typed, Collection<String> words) {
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
