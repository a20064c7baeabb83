package org.struclus.it.contract;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.struclus.it.Harness;

/** The keys that a configuration map may have, as the refusal of an unknown one lists them. */
final class ConfigKeyFacts {
  private static final String SPARK = "org.struclus.spark.SparkClustering";
  private static final Map<String, Object> UNKNOWN = Map.of("noSuchKey", 1);
  private static final Pattern LISTED = Pattern.compile("The keys are: ([\\w, ]+)\\.");

  private ConfigKeyFacts() {}

  /** Takes the name of a procedure, or that of {@code SparkClustering}. */
  static Set<String> of(String subject) {
    if (subject.equals(SPARK)) {
      return new TreeSet<>(listedBy(ConfigKeyFacts::clusterOnSpark));
    }
    List<Map<?, ?>> arguments = CypherFacts.arguments(subject);
    if (arguments.isEmpty()) {
      return Set.of();
    }
    String call =
        arguments.stream()
            .map(ConfigKeyFacts::value)
            .collect(joining(", ", "CALL " + subject + "(", ")"));
    Set<String> keys = new TreeSet<>(listedBy(() -> Harness.rows(call, Map.of("config", UNKNOWN))));
    if (keys.contains("schema")) {
      listedBy(() -> Harness.rows(call, Map.of("config", Map.of("schema", UNKNOWN))))
          .forEach(key -> keys.add("schema." + key));
    }
    return keys;
  }

  // A file is looked for before the map is checked, and a clustering only after.
  private static String value(Map<?, ?> argument) {
    return switch ((String) argument.get("name")) {
      case "config" -> "$config";
      case "url" -> "'file:///" + sampleFile() + "'";
      case "rows" -> "[]";
      default -> argument.get("type").equals("STRING") ? "'promised'" : "null";
    };
  }

  private static Path sampleFile() {
    try {
      return Files.writeString(Harness.importFolder().resolve("promised.smi"), "CCO").getFileName();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void clusterOnSpark() throws ReflectiveOperationException {
    LibraryLoader.load(SPARK)
        .getMethod("of", LibraryLoader.load("org.apache.spark.sql.Dataset"), Map.class)
        .invoke(null, null, UNKNOWN);
  }

  private static List<String> listedBy(ThrowingCallable refused) {
    Throwable failure = catchThrowable(refused);
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Matcher listed = LISTED.matcher(String.valueOf(cause.getMessage()));
      if (listed.find()) {
        return List.of(listed.group(1).split(", ", -1));
      }
    }
    throw new AssertionError("An unknown key was not refused with a list of the keys.", failure);
  }
}
