package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.speed.MatchingTask.Pair;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Model;
import org.struclus.match.CtIndexScreen;

/** Our matcher against CDK's {@code DfPattern}, on the representatives of a run, in JMH. */
record MatcherSection(SpeedRig rig, SpeedTargets targets) {
  private static final int MOLECULES = 1000;
  private static final int RANDOM_PAIRS_EACH = 20;

  void print(int size) throws IOException {
    Model model = rig.cluster(size, rig.threads).clustering().model();
    MatchingTask task =
        new MatchingTask(
            rig.smiles(Math.min(size, MOLECULES)).stream()
                .map(Standardization.DEFAULT::graph)
                .map(rig.parameters::prepare)
                .toList(),
            model.clusters().stream().flatMap(c -> c.representatives().stream()).toList(),
            model.ringMarks(),
            List.of());
    if (task.representatives().isEmpty()) {
      throw new IllegalArgumentException(size + " molecules gave no cluster. Raise --size.");
    }
    MarkdownTable.heading(
        "The matcher, on %s molecules and %s representatives"
            .formatted(
                MarkdownTable.number(task.molecules().size(), 0),
                MarkdownTable.number(task.representatives().size(), 0)));
    MarkdownTable.header(
        "Pairs", "Count", "Matches", "Ours (ns a pair)", "`DfPattern` (ns a pair)", "Ratio");
    MatchingTask screened = task.with(screenedPairs(task));
    row("drawn at random", task.with(randomPairs(task)));
    row("that pass a fingerprint screen", screened);
    row("that match", task.with(screened.agreedMatches()));
    MarkdownTable.paragraph(
        "Both gave the same answer on every pair. ± is JMH's 99.9% confidence interval.");
  }

  private static List<Pair> randomPairs(MatchingTask task) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, task.molecules().size() * RANDOM_PAIRS_EACH)
        .mapToObj(
            i -> new Pair(i / RANDOM_PAIRS_EACH, random.nextInt(task.representatives().size())))
        .toList();
  }

  private static List<Pair> screenedPairs(MatchingTask task) {
    List<long[]> needed = task.representatives().stream().map(CtIndexScreen::ofPattern).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int molecule = 0; molecule < task.molecules().size(); molecule++) {
      long[] bits = CtIndexScreen.ofGraph(task.molecules().get(molecule));
      for (int representative = 0; representative < needed.size(); representative++) {
        if (CtIndexScreen.admits(bits, needed.get(representative))) {
          pairs.add(new Pair(molecule, representative));
        }
      }
    }
    return pairs;
  }

  private void row(String kind, MatchingTask task) throws IOException {
    int pairs = task.pairs().size();
    int matches = task.agreedMatches().size();
    Path file = rig.scratch("pairs");
    task.write(file);
    Result<?> ours = measure(file, MatcherJmh.OURS);
    Result<?> cdk = measure(file, MatcherJmh.CDK);
    double ratio = cdk.getScore() / ours.getScore();
    MarkdownTable.row(
        kind,
        MarkdownTable.number(pairs, 0),
        MarkdownTable.percent((double) matches / pairs),
        perPair(ours, pairs),
        perPair(cdk, pairs),
        MarkdownTable.number(ratio, 1));
    targets.atLeast("The matcher against `DfPattern`, pairs " + kind, ratio, 10, 1);
  }

  private static Result<?> measure(Path file, String matcher) throws IOException {
    try {
      return new org.openjdk.jmh.runner.Runner(
              new OptionsBuilder()
                  .include(MatcherJmh.class.getName())
                  .param("file", file.toString())
                  .param("matcher", matcher)
                  .verbosity(VerboseMode.SILENT)
                  .shouldFailOnError(true)
                  .build())
          .runSingle()
          .getPrimaryResult();
    } catch (RunnerException e) {
      throw new IOException("JMH failed", e);
    }
  }

  private static String perPair(Result<?> result, int pairs) {
    return MarkdownTable.number(result.getScore() / pairs, 0)
        + " ± "
        + MarkdownTable.number(result.getScoreError() / pairs, 0);
  }
}
