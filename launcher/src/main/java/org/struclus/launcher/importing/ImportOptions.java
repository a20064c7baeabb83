package org.struclus.launcher.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.bulk.BulkFiles;
import org.struclus.files.Format;
import org.struclus.files.ReadOptions;
import org.struclus.files.config.ReadConfig;
import org.struclus.launcher.local.LauncherException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and the import keys, as both import commands take them. */
public final class ImportOptions {
  private static final int MAX_DATASET_LENGTH = 255;

  @Parameters(paramLabel = "FILE", description = "A file, a workbook, an archive or a folder.")
  Path file;

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      description = "Default: the file's name without its endings.")
  @Nullable String dataset;

  @Option(names = "--no-atoms", description = "Store only the molecule node, with its SMILES.")
  boolean noAtoms;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: found from the content.")
  @Nullable Format format;

  @Option(
      names = "--smiles-column",
      paramLabel = "COLUMN",
      description = "A name from the header, or a position counted from 1.")
  @Nullable String smilesColumn;

  @Option(names = "--id-column", paramLabel = "COLUMN", description = "Likewise, or an SD field.")
  @Nullable String idColumn;

  @Option(
      names = "--max-fields",
      paramLabel = "N",
      description = "The most field names to store. Default: ${DEFAULT-VALUE}.")
  int maxFields = ReadOptions.DEFAULT_MAX_FIELDS;

  @Option(names = "--fail-on-error", description = "Stop at a bad record instead of skipping it.")
  boolean failOnError;

  @Option(names = "--concurrency", paramLabel = "N", description = "The most threads to use.")
  @Nullable Integer concurrency;

  /** Refuses what is plainly wrong before a server is started or a folder made. */
  public void check() {
    if (!Files.exists(file)) {
      throw new LauncherException("there is no file or folder " + file + ".");
    } else if (!Files.isReadable(file)) {
      throw new LauncherException("you have no permission to read " + file + ".");
    } else if (concurrency != null && concurrency < 1) {
      throw new LauncherException("--concurrency must be 1 or more, not " + concurrency + ".");
    } else if (maxFields < 0 || maxFields > ReadOptions.MOST_FIELDS) {
      throw new LauncherException(
          "--max-fields must be from 0 to " + ReadOptions.MOST_FIELDS + ".");
    } else if (dataset != null && (dataset.isBlank() || dataset.length() > MAX_DATASET_LENGTH)) {
      throw new LauncherException(
          "--dataset must be a name of at most " + MAX_DATASET_LENGTH + " characters.");
    }
  }

  /** The last part of the path, also if that is {@code .} or {@code ..}. */
  String name() {
    Path name = file.toAbsolutePath().normalize().getFileName();
    return name == null ? "root" : name.toString();
  }

  /** The procedure's configuration. */
  Map<String, Object> config() {
    Map<String, Object> config = new HashMap<>();
    config.put("dataset", dataset);
    config.put("atoms", !noAtoms);
    config.put("format", format == null ? null : format.name().toLowerCase(Locale.ROOT));
    config.put("smilesColumn", smilesColumn);
    config.put("idColumn", idColumn);
    config.put("maxFields", maxFields);
    config.put("failOnError", failOnError);
    config.put("concurrency", concurrency);
    return config;
  }

  ReadOptions reading() {
    return new ReadOptions(format, smilesColumn, idColumn, maxFields);
  }

  BulkFiles.Options storing() {
    return new BulkFiles.Options(
        dataset == null ? ReadConfig.datasetOf(name()) : dataset, !noAtoms, failOnError);
  }

  int threads() {
    int processors = Runtime.getRuntime().availableProcessors();
    return concurrency == null ? processors : Math.min(concurrency, processors);
  }
}
