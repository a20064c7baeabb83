package org.struclus.launcher.clustering;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.struclus.files.config.ReadConfig;
import org.struclus.launcher.commands.PageOptions;
import org.struclus.launcher.importing.ReadingOptions;
import org.struclus.launcher.local.LauncherException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** The options of {@code struclus cluster}, and which of its two forms they ask for. */
public final class ClusterCommand {
  private static final Set<String> SERVER_OPTIONS =
      Set.of(
          "--dataset", "--name", "--set", "--concurrency", "--home", "--http-port", "--bolt-port");

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A file, a workbook, an archive or a folder. No server is started.")
  @Nullable Path file;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "The folder for report.html, members.csv and clusters.csv.")
  @Nullable Path output;

  @Option(
      names = "--dataset",
      paramLabel = "DATASET",
      description = "Instead of FILE: an imported dataset. Starts the server if need be.")
  @Nullable String dataset;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The clustering's name. Default: the file's or dataset's.")
  @Nullable String name;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A key of struclus.cluster, such as resolution=2. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Mixin PageOptions page = new PageOptions();

  @Mixin ReadingOptions reading = new ReadingOptions();

  /** Refuses a command line that mixes the two forms, and tells which it has. */
  public boolean checkNeedsServer(ParseResult given) {
    if ((file == null) == (dataset == null)) {
      throw LauncherException.usage("give either FILE with --output DIR, or --dataset DATASET.");
    } else if (file != null) {
      return false;
    }
    for (OptionSpec option : given.matchedOptions()) {
      if (!SERVER_OPTIONS.contains(option.longestName())) {
        throw LauncherException.usage(
            option.longestName()
                + " goes with FILE. After clustering a dataset, use the commands report and export.");
      }
    }
    RunSettings.forServer(keys());
    return true;
  }

  public void runInServer(Driver driver, PrintWriter out, PrintWriter notes) {
    Map<String, Object> config = keys();
    config.put("dataset", requireNonNull(dataset));
    config.put("name", name == null ? dataset : name);
    DatasetRun.run(driver, config, out, notes);
  }

  public void runOnFile(PrintWriter out, PrintWriter notes) throws IOException {
    Path input = requireNonNull(file);
    if (output == null) {
      throw LauncherException.usage("say where the results go, with --output DIR.");
    }
    reading.check(input);
    RunSettings run = RunSettings.forFile(keys(), page.config());
    String title = name == null ? ReadConfig.datasetOf(ReadingOptions.nameOf(input)) : name;
    new FileRun(input, reading, run, title, notes).writeTo(new ResultFolder(output, input), out);
  }

  private Map<String, Object> keys() {
    Map<String, Object> keys = RunSettings.parse(settings);
    Integer concurrency = reading.concurrency();
    if (concurrency != null) {
      keys.put(RunSettings.CONCURRENCY, concurrency);
    }
    return keys;
  }
}
