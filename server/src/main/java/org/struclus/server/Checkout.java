package org.struclus.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The built project, as the {@code struclus} script describes it.
 *
 * @param script the script's name as the user typed it, for commands that we suggest
 */
record Checkout(Path root, Path pluginJar, String script) {

  static Checkout fromSystemProperties() {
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

  Path defaultHome() {
    return root.resolve(".struclus");
  }

  Neo4jJars neo4j() throws IOException {
    String chosen = System.getenv().getOrDefault(Neo4jJars.VARIABLE, "");
    return Neo4jJars.listedIn(
        chosen.isEmpty() ? root.resolve("server/neo4j/target/classpath.txt") : Path.of(chosen));
  }

  String shellClassPath() throws IOException {
    return Files.readString(root.resolve("server/shell/target/classpath.txt")).strip();
  }

  /** A command line that the user can paste to run {@code command} on {@code home}. */
  String commandLine(String command, Home home) {
    String line = quote(script) + " " + command;
    return home.directory().equals(defaultHome())
        ? line
        : line + " --home " + quote(home.directory().toString());
  }

  private static String quote(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
