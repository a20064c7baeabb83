package org.struclus.launcher.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.struclus.launcher.local.JavaCommand;
import org.struclus.launcher.neo4j.Checkout;
import org.struclus.launcher.neo4j.Password;
import org.struclus.launcher.neo4j.ServerAccess;
import org.struclus.launcher.neo4j.ServerHome;

/** Cypher Shell on the launcher's terminal, logged in to the running server. */
public final class Shell {
  private Shell() {}

  /** Returns the shell's exit code. */
  public static int run(
      Checkout checkout,
      ServerHome home,
      ServerAccess access,
      List<String> arguments,
      PrintWriter notes)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                JavaCommand.executable(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "org.neo4j.shell.Main"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    Map<String, String> environment = builder.environment();
    // Variables meant for another server must not steer the shell, with our password, to it.
    environment.keySet().removeIf(name -> name.startsWith("NEO4J_"));
    environment.put("CLASSPATH", checkout.shellClassPath(notes));
    environment.put("NEO4J_ADDRESS", access.ports().boltAddress());
    environment.put("NEO4J_USERNAME", Password.USER);
    environment.put("NEO4J_PASSWORD", access.password().text());
    environment.put("NEO4J_CYPHER_SHELL_HISTORY", home.directory().resolve("history").toString());
    Process shell = builder.start();
    // Ctrl-C cancels the shell's query, but also reaches us: keep the terminal until it leaves.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> shell.onExit().join()));
    return shell.waitFor();
  }
}
