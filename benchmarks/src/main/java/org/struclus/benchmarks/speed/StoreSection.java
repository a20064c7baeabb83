package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.Subprocesses;

/**
 * The plugin's work in the store against bare loops, as {@code StoreRatesBenchmark} measures it.
 */
record StoreSection(SpeedRig rig, SpeedTargets targets) {
  // A title, the indented rounds, and their summary.
  private static final Pattern COMPARISON =
      Pattern.compile("(?m)^(\\S.*)\\R(?:  .*\\R)*?  median ([\\d.,]+) times the bare loop, (.*)");

  void print(Path library) throws IOException, InterruptedException {
    MarkdownTable.heading("The store against bare loops");
    String output =
        Subprocesses.output(
            new ProcessBuilder(
                Subprocesses.root().resolve("integration-tests/measure").toString(),
                "StoreRatesBenchmark",
                library.toString(),
                Integer.toString(rig.rounds)));
    List<MatchResult> comparisons = COMPARISON.matcher(output).results().toList();
    if (comparisons.isEmpty()) {
      throw new IOException("StoreRatesBenchmark printed no ratio: " + output);
    }
    MarkdownTable.header("Work", "Median ratio", "Rounds");
    for (MatchResult comparison : comparisons) {
      String work = comparison.group(1).replaceAll("\\e\\[\\d*m", "");
      // The script prints in the machine's locale.
      double ratio = Double.parseDouble(comparison.group(2).replace(',', '.'));
      MarkdownTable.row(work, MarkdownTable.number(ratio, 2), comparison.group(3));
      if (!work.startsWith("Importing")) {
        targets.atMost(work + ", against a bare loop", ratio, 1.25, 2);
      }
    }
  }
}
