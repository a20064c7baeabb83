package org.struclus.it.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Promises, one a line, as {@code subject: fact}. One is kept while its fact is among those that
 * the product shows for its subject, so the product may gain facts freely.
 *
 * <p>What a user must supply is the exception: it may shrink, but not grow. That is the fact {@code
 * needs only [a, b]}.
 */
record PromiseList(List<String> lines) {
  private static final String SEPARATOR = ": ";
  private static final String NEEDS = "needs only [";

  /** Reads a file of {@code resources/promises}, without its comments and blank lines. */
  static PromiseList read(String file) throws IOException {
    try (InputStream text = PromiseList.class.getResourceAsStream("/promises/" + file)) {
      return new PromiseList(
          new String(requireNonNull(text, file).readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .toList());
    }
  }

  /** Returns the fact that a user must supply these things and no others. */
  static String needsOnly(Stream<String> things) {
    return things.sorted().collect(joining(", ", NEEDS, "]"));
  }

  /** Returns what the lines are about. In java.txt, that is the binary names of the types. */
  Set<String> subjects() {
    return lines.stream().map(PromiseList::subject).collect(toCollection(TreeSet::new));
  }

  /** Returns the lines that do not hold, given each subject's present facts. */
  List<String> broken(Function<String, Set<String>> factsOf) {
    Map<String, Set<String>> facts = new HashMap<>();
    return lines.stream()
        .filter(line -> !holds(fact(line), facts.computeIfAbsent(subject(line), factsOf)))
        .toList();
  }

  /** Returns the lines that the subjects of these promises would have today, and are not here. */
  List<String> unlisted(List<String> promises, Function<String, Set<String>> factsOf) {
    return new PromiseList(promises)
        .subjects().stream()
            .flatMap(subject -> factsOf.apply(subject).stream().map(f -> subject + SEPARATOR + f))
            .filter(line -> !lines.contains(line))
            .sorted()
            .toList();
  }

  private static boolean holds(String promised, Set<String> facts) {
    if (!promised.startsWith(NEEDS)) {
      return facts.contains(promised);
    }
    return facts.stream()
        .anyMatch(fact -> fact.startsWith(NEEDS) && needs(promised).containsAll(needs(fact)));
  }

  private static List<String> needs(String fact) {
    String things = fact.substring(NEEDS.length(), fact.length() - 1);
    return things.isEmpty() ? List.of() : List.of(things.split(", ", -1));
  }

  private static String subject(String line) {
    if (!line.contains(SEPARATOR)) {
      throw new IllegalArgumentException("Write this promise as `subject: fact`: " + line);
    }
    return line.substring(0, line.indexOf(SEPARATOR));
  }

  private static String fact(String line) {
    return line.substring(subject(line).length() + SEPARATOR.length());
  }
}
