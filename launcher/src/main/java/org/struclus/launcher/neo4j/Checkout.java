package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.struclus.launcher.local.LauncherException;

/**
 * The built project, as the {@code struclus} script describes it.
 *
 * @param script the script's name as the user typed it, for commands that we suggest
 */
public record Checkout(Path root, Path pluginJar, String script) {

  public static Checkout fromSystemProperties() {
    return new Checkout(
        Path.of(property("struclus.root")),
        Path.of(property("struclus.plugin")),
        property("struclus.script"));
  }

  private static String property(String name) {
    String value = System.getProperty(name);
    if (value == null) {
      throw new LauncherException(name + " is not set. Run the launcher as ./struclus.");
    }
    return value;
  }

  public Path defaultHome() {
    return root.resolve(".struclus");
  }

  public Neo4jJars neo4j() throws IOException {
    String chosen = System.getenv().getOrDefault(Neo4jJars.VARIABLE, "");
    return Neo4jJars.listedIn(
        chosen.isEmpty() ? root.resolve("launcher/neo4j/target/classpath.txt") : Path.of(chosen));
  }

  public String shellClassPath() throws IOException {
    return Files.readString(root.resolve("launcher/shell/target/classpath.txt")).strip();
  }

  /** A command line that the user can paste to run {@code command} on {@code home}. */
  public String commandLine(String command, ServerHome home) {
    String line = quote(script) + " " + command;
    return home.directory().equals(defaultHome())
        ? line
        : line + " --home " + quote(home.directory().toString());
  }

  private static String quote(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
