package org.struclus.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The plugin's work in the store against bare loops, as {@code StoreRatesBenchmark} measures it.
 */
record StoreSection(Rig rig, Targets targets) {
  // A title, the indented rounds, and their summary.
  private static final Pattern COMPARISON =
      Pattern.compile("(?m)^(\\S.*)\\R(?:  .*\\R)*?  median ([\\d.,]+) times the bare loop, (.*)");

  void print(Path library) throws IOException, InterruptedException {
    Table.heading("The store against bare loops");
    String output =
        Commands.output(
            new ProcessBuilder(
                Commands.root().resolve("integration-tests/measure").toString(),
                "StoreRatesBenchmark",
                library.toString(),
                Integer.toString(rig.rounds)));
    List<MatchResult> comparisons = COMPARISON.matcher(output).results().toList();
    if (comparisons.isEmpty()) {
      throw new IOException("StoreRatesBenchmark printed no ratio: " + output);
    }
    Table.header("Work", "Median ratio", "Rounds");
    for (MatchResult comparison : comparisons) {
      String work = comparison.group(1).replaceAll("\\e\\[\\d*m", "");
      // The script prints in the machine's locale.
      double ratio = Double.parseDouble(comparison.group(2).replace(',', '.'));
      Table.row(work, Table.number(ratio, 2), comparison.group(3));
      if (!work.startsWith("Importing")) {
        targets.atMost(work + ", against a bare loop", ratio, 1.25, 2);
      }
    }
  }
}
