package org.struclus.launcher.neo4j;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.struclus.launcher.local.JavaCommand;

/** Runs Neo4j's server and admin tool from Maven's jars, as its own scripts do from its lib. */
public final class Neo4jProgram {
  public static final String ADMIN = "org.neo4j.cli.AdminTool";

  private static final List<String> JVM_OPTIONS =
      List.of(
          "--add-opens=java.base/java.nio=ALL-UNNAMED",
          "--add-opens=java.base/java.io=ALL-UNNAMED",
          "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
          "-Dfile.encoding=UTF-8",
          "-Djava.awt.headless=true");

  private final Checkout checkout;
  private final ServerHome home;

  public Neo4jProgram(Checkout checkout, ServerHome home) {
    this.checkout = checkout;
    this.home = home;
  }

  Process startServer(Neo4jConf settings) throws IOException {
    List<String> arguments = jvmArguments();
    arguments.addAll(settings.jvmOptions());
    arguments.addAll(
        List.of(
            checkout.neo4j().mainClass(),
            "--home-dir=" + home.directory(),
            "--config-dir=" + home.settingsFolder(),
            "--console-mode"));
    List<String> command = new ArrayList<>();
    // In a session of its own, the server outlives Ctrl-C and the terminal. macOS has no setsid.
    Stream.of("/usr/bin/setsid", "/bin/setsid", "/usr/bin/nohup")
        .filter(tool -> Files.isExecutable(Path.of(tool)))
        .findFirst()
        .ifPresent(command::add);
    command.addAll(JavaCommand.withArgumentFile(home.serverArguments(), arguments));
    return start(command);
  }

  /** Runs neo4j-admin, and returns whether it succeeded. Its output is in the console log. */
  boolean admin(String... adminArguments) throws IOException, InterruptedException {
    List<String> arguments = jvmArguments();
    arguments.addAll(List.of("-XX:TieredStopAtLevel=1", ADMIN));
    arguments.addAll(List.of(adminArguments));
    Path file = home.runFile("admin.args");
    try {
      return start(JavaCommand.withArgumentFile(file, arguments)).waitFor() == 0;
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** Starts a class of Neo4j or of the plugin in the home. Its output is in the console log. */
  public Process startTool(String mainClass, List<String> toolArguments) throws IOException {
    List<String> arguments = jvmArguments(checkout.pluginJar().toString());
    arguments.add(mainClass);
    arguments.addAll(toolArguments);
    return start(JavaCommand.withArgumentFile(home.runFile("tool.args"), arguments));
  }

  private List<String> jvmArguments(String... moreClassPath) throws IOException {
    List<String> classPath = new ArrayList<>();
    // The java command expands no wildcard in an argument file.
    try (Stream<Path> files = Files.list(home.pluginsFolder())) {
      files.map(Path::toString).filter(f -> f.endsWith(".jar")).sorted().forEach(classPath::add);
    }
    classPath.add(checkout.neo4j().classPath());
    classPath.addAll(List.of(moreClassPath));
    List<String> arguments = new ArrayList<>(JVM_OPTIONS);
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    return arguments;
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.directory().toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.consoleLog().toFile());
    builder.environment().remove(Password.VARIABLE);
    builder.environment().put("NEO4J_HOME", home.directory().toString());
    builder.environment().put("NEO4J_CONF", home.settingsFolder().toString());
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }
}
