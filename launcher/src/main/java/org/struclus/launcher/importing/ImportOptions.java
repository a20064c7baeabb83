package org.struclus.launcher.importing;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.bulk.BulkFiles;
import org.struclus.files.config.ReadConfig;
import org.struclus.launcher.local.LauncherException;
import picocli.CommandLine.Mixin;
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

  @Mixin ReadingOptions reading = new ReadingOptions();

  /** Refuses what is plainly wrong before a server is started or a folder made. */
  public void check() {
    reading.check(file);
    if (dataset != null && (dataset.isBlank() || dataset.length() > MAX_DATASET_LENGTH)) {
      throw new LauncherException(
          "--dataset must be a name of at most " + MAX_DATASET_LENGTH + " characters.");
    }
  }

  String name() {
    return ReadingOptions.nameOf(file);
  }

  /** The procedure's configuration. */
  Map<String, Object> config() {
    Map<String, Object> config = reading.config();
    config.put("dataset", dataset);
    config.put("atoms", !noAtoms);
    return config;
  }

  BulkFiles.Options storing() {
    return new BulkFiles.Options(
        dataset == null ? ReadConfig.datasetOf(name()) : dataset, !noAtoms, reading.failOnError);
  }
}
