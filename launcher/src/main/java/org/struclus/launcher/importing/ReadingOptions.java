package org.struclus.launcher.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Format;
import org.struclus.files.ReadOptions;
import org.struclus.launcher.local.LauncherException;
import picocli.CommandLine.Option;

/** How a file is read, by every command that reads one. */
public final class ReadingOptions {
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

  /** Returns the last part of a path, also if that is {@code .} or {@code ..}. */
  public static String nameOf(Path file) {
    Path name = file.toAbsolutePath().normalize().getFileName();
    return name == null ? "root" : name.toString();
  }

  /** Refuses what is plainly wrong before any work is done. */
  public void check(Path file) {
    if (!Files.exists(file)) {
      throw new LauncherException("there is no file or folder " + file + ".");
    } else if (!Files.isReadable(file)) {
      throw new LauncherException("you have no permission to read " + file + ".");
    } else if (concurrency != null && concurrency < 1) {
      throw new LauncherException("--concurrency must be 1 or more, not " + concurrency + ".");
    } else if (maxFields < 0 || maxFields > ReadOptions.MOST_FIELDS) {
      throw new LauncherException(
          "--max-fields must be from 0 to " + ReadOptions.MOST_FIELDS + ".");
    }
  }

  /** Returns them as the import's configuration keys. */
  Map<String, Object> config() {
    Map<String, Object> config = new HashMap<>();
    config.put("format", format == null ? null : format.name().toLowerCase(Locale.ROOT));
    config.put("smilesColumn", smilesColumn);
    config.put("idColumn", idColumn);
    config.put("maxFields", maxFields);
    config.put("failOnError", failOnError);
    config.put("concurrency", concurrency);
    return config;
  }

  public ReadOptions forReader() {
    return new ReadOptions(format, smilesColumn, idColumn, maxFields);
  }

  public boolean failOnError() {
    return failOnError;
  }

  public @Nullable Integer concurrency() {
    return concurrency;
  }

  public int threads() {
    int processors = Runtime.getRuntime().availableProcessors();
    return concurrency == null ? processors : Math.min(concurrency, processors);
  }
}
