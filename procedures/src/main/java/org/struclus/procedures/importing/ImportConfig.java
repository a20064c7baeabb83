package org.struclus.procedures.importing;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.files.Format;
import org.struclus.files.ReadOptions;
import org.struclus.files.graphs.TuDataset;

/** The validated configuration of an import. */
public record ImportConfig(
    String dataset, boolean atoms, ReadOptions reading, boolean failOnError, int concurrency) {
  private static final String DATASET = "dataset";
  private static final String ATOMS = "atoms";
  private static final String FORMAT = "format";
  private static final String SMILES_COLUMN = "smilesColumn";
  private static final String ID_COLUMN = "idColumn";
  private static final String FAIL_ON_ERROR = "failOnError";
  private static final String MAX_FIELDS = "maxFields";
  private static final String CONCURRENCY = "concurrency";
  private static final List<String> KEYS =
      List.of(
          DATASET, ATOMS, FORMAT, SMILES_COLUMN, ID_COLUMN, MAX_FIELDS, FAIL_ON_ERROR, CONCURRENCY);
  // With the longest id, this fits an index entry.
  private static final int MAX_DATASET_LENGTH = 255;

  // An ending starts with a letter, so that "chembl_36.1.smi.gz" keeps its version.
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z][a-z0-9]{0,7})?(\\.gz)?$");

  public static ImportConfig forFile(
      @Nullable Map<String, Object> map, String fileName, int poolSize) {
    ConfigReader config = new ConfigReader(map, KEYS);
    String stem = TuDataset.nameOf(fileName).orElse(ENDINGS.matcher(fileName).replaceFirst(""));
    return of(config, config.string(DATASET).orElse(stem), poolSize);
  }

  public static ImportConfig forRows(@Nullable Map<String, Object> map, int poolSize) {
    ConfigReader config =
        new ConfigReader(map, KEYS.stream().filter(key -> !key.equals(FORMAT)).toList());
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
        new ReadOptions(
            config.choice(FORMAT, Format.class).orElse(null),
            column(config, SMILES_COLUMN),
            column(config, ID_COLUMN),
            config
                .integer(MAX_FIELDS, 0, ReadOptions.MOST_FIELDS)
                .orElse(ReadOptions.DEFAULT_MAX_FIELDS)),
        config.bool(FAIL_ON_ERROR).orElse(false),
        config.integer(CONCURRENCY, 1, Integer.MAX_VALUE).orElse(poolSize));
  }

  private static @Nullable String column(ConfigReader config, String key) {
    String allowed = "a column's name, or its position counted from 1";
    Object value = config.typed(key, Object.class, allowed).orElse(null);
    if (value == null) {
      return null;
    } else if ((value instanceof String name && !name.isBlank())
        || (value instanceof Long position && position > 0)) {
      return value.toString();
    }
    throw config.invalid(key, allowed);
  }
}
