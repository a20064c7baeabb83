package org.struclus.config;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a configuration map by the rules of Graph Data Science: keys in any letter case, null as
 * absent, and an integer accepted for a float.
 *
 * <p>Every refusal is an {@link IllegalArgumentException} that names the key, the value and what is
 * allowed.
 */
public final class ConfigReader {
  private final Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Takes the user's map, and refuses it if it has a key that is not among the known ones. */
  public ConfigReader(@Nullable Map<String, ?> config, Collection<String> knownKeys) {
    if (config == null) {
      return;
    }
    for (Map.Entry<String, ?> entry : new TreeMap<>(config).entrySet()) {
      if (entry.getValue() == null) {
        continue;
      }
      String key =
          ignoringCase(entry.getKey(), knownKeys)
              .orElseThrow(() -> unknown(entry.getKey(), knownKeys));
      if (values.put(key, entry.getValue()) != null) {
        throw new IllegalArgumentException(
            "The configuration key `" + key + "` is given twice, in different letter case.");
      }
    }
  }

  /** Takes a map that is itself a value, such as a schema. */
  public static ConfigReader nested(Map<?, ?> map, Collection<String> knownKeys) {
    Map<String, Object> byName = new HashMap<>();
    map.forEach((key, value) -> byName.put(key.toString(), value));
    return new ConfigReader(byName, knownKeys);
  }

  /** Returns one string as a list, or a list of strings without repeats. */
  public Optional<List<String>> strings(String key) {
    Object value = values.get(key);
    if (value == null) {
      return Optional.empty();
    }
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (items.isEmpty()
        || !items.stream().allMatch(item -> item instanceof String text && !text.isBlank())) {
      throw invalid(key, "a name, or a list of names");
    }
    return Optional.of(items.stream().map(String::valueOf).distinct().toList());
  }

  /**
   * Returns a list of integers in ascending order and without repeats. It may be empty.
   *
   * @param allowed completes "it must be" in the error
   */
  public Optional<List<Long>> integers(String key, int most, String allowed) {
    List<?> items = typed(key, List.class, allowed).orElse(null);
    if (items == null) {
      return Optional.empty();
    }
    if (items.size() > most
        || !items.stream().allMatch(item -> item instanceof Long || item instanceof Integer)) {
      throw invalid(key, allowed);
    }
    return Optional.of(
        items.stream().map(item -> ((Number) item).longValue()).distinct().sorted().toList());
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns a string that is not blank. */
  public Optional<String> string(String key) {
    String allowed = "a string that is not blank";
    Optional<String> value = typed(key, String.class, allowed);
    if (value.filter(String::isBlank).isPresent()) {
      throw invalid(key, allowed);
    }
    return value;
  }

  public Optional<Boolean> bool(String key) {
    return typed(key, Boolean.class, "true or false");
  }

  /** Returns an integer from {@code min} to {@code max}, both included. */
  public Optional<Integer> integer(String key, int min, int max) {
    String allowed = "an integer from " + min + " to " + max;
    Optional<Integer> value = typed(key, Integer.class, allowed);
    if (value.filter(number -> number < min || number > max).isPresent()) {
      throw invalid(key, allowed);
    }
    return value;
  }

  /** Returns the choice whose name was given, in any letter case. */
  public <T> Optional<T> choice(String key, List<T> choices, Function<T, String> nameOf) {
    String allowed =
        "one of " + choices.stream().map(nameOf).map(ConfigReader::quote).collect(joining(", "));
    return typed(key, String.class, allowed)
        .map(
            name ->
                choices.stream()
                    .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () -> invalid(key, allowed, choices.stream().map(nameOf).toList())));
  }

  /** Returns the constant whose name was given, in any letter case. */
  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    return choice(key, List.of(type.getEnumConstants()), ConfigReader::nameOf);
  }

  /** Returns how a constant is written in a configuration. */
  public static String nameOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns a value of the given class. Cypher's integers also serve as Integer and as Double.
   *
   * @param allowed completes "it must be" in the error
   */
  public <T> Optional<T> typed(String key, Class<T> type, String allowed) {
    Object value = values.get(key);
    if (value == null) {
      return Optional.empty();
    }
    if (value instanceof Long || value instanceof Integer) {
      long whole = ((Number) value).longValue();
      if (type == Double.class) {
        value = (double) whole;
      } else if (type == Integer.class && whole == (int) whole) {
        value = (int) whole;
      } else {
        value = whole;
      }
    }
    if (!type.isInstance(value) || (value instanceof Double real && !Double.isFinite(real))) {
      throw invalid(key, allowed);
    }
    return Optional.of(type.cast(value));
  }

  /** Returns the error for a key whose value is not what is allowed. */
  public IllegalArgumentException invalid(String key, String allowed) {
    Object value = values.get(key);
    return new IllegalArgumentException(
        "Invalid value "
            + (value instanceof String text ? quote(text) : value)
            + " for the configuration key `"
            + key
            + "`: it must be "
            + allowed
            + ".");
  }

  /** Returns the same error, with the word that was probably meant. */
  public IllegalArgumentException invalid(String key, String allowed, List<String> words) {
    String hint =
        values.get(key) instanceof String typed
            ? Suggestions.nearest(typed, words)
                .map(near -> " Did you mean '" + near + "'?")
                .orElse("")
            : "";
    return new IllegalArgumentException(invalid(key, allowed).getMessage() + hint);
  }

  private static String quote(String text) {
    return "'" + text + "'";
  }

  private static Optional<String> ignoringCase(String key, Collection<String> keys) {
    return keys.stream().filter(key::equalsIgnoreCase).findFirst();
  }

  private static IllegalArgumentException unknown(String key, Collection<String> knownKeys) {
    return new IllegalArgumentException(
        "Unknown configuration key `"
            + key
            + "`. "
            + Suggestions.nearest(key, knownKeys)
                .map(near -> "Did you mean `" + near + "`? ")
                .orElse("")
            + "The keys are: "
            + String.join(", ", knownKeys)
            + ".");
  }
}
