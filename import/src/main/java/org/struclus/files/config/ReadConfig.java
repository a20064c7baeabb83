package org.struclus.files.config;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.config.ConfigReader;
import org.struclus.files.Format;
import org.struclus.files.ReadOptions;
import org.struclus.files.graphs.TuDataset;

/** The configuration keys that say how a file is read, and the dataset that its name gives. */
public final class ReadConfig {
  public static final String FORMAT = "format";
  public static final String SMILES_COLUMN = "smilesColumn";
  public static final String ID_COLUMN = "idColumn";
  public static final String MAX_FIELDS = "maxFields";

  public static final List<String> KEYS = List.of(FORMAT, SMILES_COLUMN, ID_COLUMN, MAX_FIELDS);

  // An ending starts with a letter, so that "chembl_36.1.smi.gz" keeps its version.
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z][a-z0-9]{0,7})?(\\.(gz|bz2|xz|zip))?$");

  private ReadConfig() {}

  public static ReadOptions options(ConfigReader config) {
    return new ReadOptions(
        config.choice(FORMAT, Format.class).orElse(null),
        column(config, SMILES_COLUMN),
        column(config, ID_COLUMN),
        config
            .integer(MAX_FIELDS, 0, ReadOptions.MOST_FIELDS)
            .orElse(ReadOptions.DEFAULT_MAX_FIELDS));
  }

  /** Returns the dataset of a file's records, for a user who names none. */
  public static String datasetOf(String fileName) {
    return TuDataset.nameOf(fileName).orElse(ENDINGS.matcher(fileName).replaceFirst(""));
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
