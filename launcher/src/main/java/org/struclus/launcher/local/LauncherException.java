package org.struclus.launcher.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A failure that the user can remedy. Its message is printed without a stack trace. */
public final class LauncherException extends RuntimeException {
  private static final int LOG_LINES_SHOWN = 8;

  private final boolean wrongCommandLine;

  public LauncherException(String message) {
    this(message, false);
  }

  private LauncherException(String message, boolean wrongCommandLine) {
    super(message);
    this.wrongCommandLine = wrongCommandLine;
  }

  public LauncherException(String message, Throwable cause) {
    super(message, cause);
    wrongCommandLine = false;
  }

  /** Returns a failure that lies in the command line alone. */
  public static LauncherException usage(String message) {
    return new LauncherException(message, true);
  }

  public int exitCode() {
    return wrongCommandLine ? 2 : 1;
  }

  /** Quotes the end of a log, without the stack frames that would bury the cause. */
  public static LauncherException quoting(Path log, String what) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. ).*"))
            .toList();
    return new LauncherException(
        lines.stream()
            .skip(Math.max(0, lines.size() - LOG_LINES_SHOWN))
            .collect(Collectors.joining("\n  ", what + "\nThe end of " + log + ":\n  ", "")));
  }
}
