package org.struclus.procedures.importing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.config.ReadConfig;

/** The validated configuration of an import. */
public record ImportConfig(
    String dataset, boolean atoms, ReadOptions reading, boolean failOnError, int concurrency) {
  private static final String DATASET = "dataset";
  private static final String ATOMS = "atoms";
  private static final String FAIL_ON_ERROR = "failOnError";
  private static final String CONCURRENCY = "concurrency";
  private static final List<String> KEYS =
      Stream.of(List.of(DATASET, ATOMS), ReadConfig.KEYS, List.of(FAIL_ON_ERROR, CONCURRENCY))
          .flatMap(List::stream)
          .toList();
  // With the longest id, this fits an index entry.
  private static final int MAX_DATASET_LENGTH = 255;

  public static ImportConfig forFile(
      @Nullable Map<String, Object> map, String fileName, int poolSize) {
    ConfigReader config = new ConfigReader(map, KEYS);
    return of(config, config.string(DATASET).orElse(ReadConfig.datasetOf(fileName)), poolSize);
  }

  public static ImportConfig forRows(@Nullable Map<String, Object> map, int poolSize) {
    ConfigReader config =
        new ConfigReader(map, KEYS.stream().filter(key -> !key.equals(ReadConfig.FORMAT)).toList());
    String dataset =
        config
            .string(DATASET)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Rows need a `dataset` to join, as in {dataset: 'actives'}."));
    return of(config, dataset, poolSize);
  }

  private static ImportConfig of(ConfigReader config, String dataset, int poolSize) {
    if (dataset.length() > MAX_DATASET_LENGTH) {
      throw config.invalid(DATASET, "at most " + MAX_DATASET_LENGTH + " characters long");
    }
    return new ImportConfig(
        dataset,
        config.bool(ATOMS).orElse(true),
        ReadConfig.options(config),
        config.bool(FAIL_ON_ERROR).orElse(false),
        config.integer(CONCURRENCY, 1, Integer.MAX_VALUE).orElse(poolSize));
  }
}
