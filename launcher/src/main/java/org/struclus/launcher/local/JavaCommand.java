package org.struclus.launcher.local;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Command lines for further JVMs, of the same Java as this one. */
public final class JavaCommand {
  private JavaCommand() {}

  public static String executable() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /**
   * A command whose arguments are in a private file. That keeps a password out of the process list,
   * and a class path of hundreds of jars too.
   */
  public static List<String> withArgumentFile(Path file, List<String> arguments)
      throws IOException {
    PrivateFiles.write(
        file, arguments.stream().map(JavaCommand::quote).collect(joining("\n", "", "\n")));
    return List.of(executable(), "@" + file);
  }

  private static String quote(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
