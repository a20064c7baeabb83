package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.struclus.benchmarks.run.Subprocesses;
import org.struclus.benchmarks.run.Timing;

/** Another clustering program, as a shell command with the places of its two files marked. */
record PeerCommand(String template) {
  static final String INPUT = "{input}";
  private static final String OUTPUT = "{output}";
  private static final Pattern SECONDS = Pattern.compile("\\b\\w+_s=(\\d+(?:\\.\\d+)?)(?![\\w.])");

  /**
   * One run of the peer.
   *
   * @param seconds the sum of the {@code name_s=} figures that it printed, which spares it the
   *     start of its interpreter; without any, the whole time of its process
   */
  record Outcome(String output, double seconds) {}

  Outcome run(Path input, Path output) throws IOException, InterruptedException {
    // As arguments of the shell, the paths need no quoting.
    String script = template.replace(INPUT, "\"$1\"").replace(OUTPUT, "\"$2\"");
    long start = System.nanoTime();
    String printed =
        Subprocesses.output(
            new ProcessBuilder("sh", "-c", script, "peer", input.toString(), output.toString()));
    double whole = Timing.secondsSince(start);
    return new Outcome(
        printed.strip(),
        SECONDS
            .matcher(printed)
            .results()
            .mapToDouble(figure -> Double.parseDouble(figure.group(1)))
            .reduce(Double::sum)
            .orElse(whole));
  }
}
