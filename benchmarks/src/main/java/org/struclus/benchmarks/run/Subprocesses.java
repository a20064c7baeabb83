package org.struclus.benchmarks.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs other programs for the speed benchmark. */
public final class Subprocesses {
  private Subprocesses() {}

  /** Returns the project's folder, which {@code benchmarks/run} passes in. */
  public static Path root() {
    return Path.of(System.getProperty("struclus.root", "."));
  }

  /** Waits for a command and returns its standard output. Its errors go to ours. */
  public static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(
          "%s ended with the code %d. %s"
              .formatted(String.join(" ", command.command()), process.exitValue(), output));
    }
    return output;
  }
}
