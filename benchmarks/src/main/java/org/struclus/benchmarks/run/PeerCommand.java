package org.struclus.benchmarks.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Another program, as a shell command with the places of its two files marked. */
public record PeerCommand(String template) {
  public static final String INPUT = "{input}";
  private static final String OUTPUT = "{output}";
  private static final Pattern SECONDS = Pattern.compile("\\b\\w+_s=(\\d+(?:\\.\\d+)?)(?![\\w.])");

  /**
   * One run of the peer.
   *
   * @param seconds the sum of the {@code name_s=} figures that it printed, which spares it the
   *     start of its interpreter; without any, the whole time of its process
   */
  public record Outcome(String output, double seconds) {}

  /**
   * Returns a script of `benchmarks/peers`, with any further files between its input and output.
   */
  public static PeerCommand script(String python, String name, Path... files) {
    StringJoiner command = new StringJoiner(" ");
    command
        .add(python)
        .add(quoted(Subprocesses.root().resolve("benchmarks/peers").resolve(name)))
        .add(INPUT);
    Stream.of(files).map(PeerCommand::quoted).forEach(command::add);
    return new PeerCommand(command.add(OUTPUT).toString());
  }

  private static String quoted(Path file) {
    return "'" + file.toString().replace("'", "'\\''") + "'";
  }

  public Outcome run(Path input, Path output) throws IOException, InterruptedException {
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
