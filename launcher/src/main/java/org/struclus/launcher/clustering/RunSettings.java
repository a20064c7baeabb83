package org.struclus.launcher.clustering;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.config.MethodConfig;
import org.struclus.files.FieldValues;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.local.LauncherException;
import org.struclus.report.ReportConfig;

/** What {@code --set} and the page's options say about a run on a file. */
record RunSettings(MethodConfig method, ReportConfig report, int threads) {
  static final String CONCURRENCY = "concurrency";

  /** Gives each value the type that it would have in Cypher. Of two for one key, the last wins. */
  static Map<String, Object> parse(List<String> settings) {
    Map<String, Object> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw LauncherException.usage(
            "--set takes KEY=VALUE, such as resolution=2, not '%s'."
                .formatted(ImportReport.printable(setting)));
      }
      String value = parts[1].strip();
      keys.put(
          parts[0].strip(),
          value.matches("(?i)true|false") ? Boolean.valueOf(value) : FieldValues.typed(value));
    }
    return keys;
  }

  static RunSettings forFile(Map<String, Object> keys, Map<String, @Nullable Object> page) {
    return checked(
        () -> {
          ConfigReader config = new ConfigReader(keys, methodKeysAnd(CONCURRENCY));
          int processors = Runtime.getRuntime().availableProcessors();
          int threads = config.integer(CONCURRENCY, 1, Integer.MAX_VALUE).orElse(processors);
          return new RunSettings(
              MethodConfig.of(config), ReportConfig.of(page), Math.min(threads, processors));
        });
  }

  /** Refuses wrong keys before a server is started for them. */
  static void forServer(Map<String, Object> keys) {
    checked(
        () ->
            MethodConfig.of(
                new ConfigReader(keys, methodKeysAnd(CONCURRENCY, "schema", "source"))));
  }

  private static List<String> methodKeysAnd(String... others) {
    return Stream.concat(MethodConfig.KEYS.stream(), Stream.of(others)).toList();
  }

  private static <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw LauncherException.usage(ImportReport.printable(String.valueOf(e.getMessage())));
    }
  }
}
