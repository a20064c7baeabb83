package org.struclus.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end, with the tests' own Java as {@code JAVA_HOME}. */
public final class Subprocess {
  private Subprocess() {}

  public static RealServer.Outcome run(Path directory, String... words)
      throws IOException, InterruptedException {
    return run(directory, Map.of(), List.of(words));
  }

  public static RealServer.Outcome run(
      Path directory, Map<String, String> variables, List<String> words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("struclus", ".out");
    Path err = Files.createTempFile("struclus", ".err");
    ProcessBuilder builder = new ProcessBuilder(words).directory(directory.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(variables);
    Process process = null;
    try {
      process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("%s ends", words).isTrue();
      return new RealServer.Outcome(
          process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      if (process != null) {
        process.destroyForcibly();
      }
      Files.delete(out);
      Files.delete(err);
    }
  }
}
