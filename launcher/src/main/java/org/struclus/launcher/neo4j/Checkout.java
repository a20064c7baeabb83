package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.struclus.launcher.download.JarDownloads;
import org.struclus.launcher.local.LauncherException;

/**
 * The built project or the unpacked package, as the {@code struclus} script describes it.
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
    // A package may be read-only, and is replaced by the next version.
    return (isPackage() ? userHome() : root).resolve(".struclus");
  }

  /** Downloads what a package lacks for {@link #neo4j}. In a project, Maven has done that. */
  public void provideNeo4j(PrintWriter notes) throws IOException {
    if (isPackage() && System.getenv().getOrDefault(Neo4jJars.VARIABLE, "").isEmpty()) {
      downloads().provide("Neo4j Community with Browser", jarList("neo4j"), notes);
    }
  }

  public Neo4jJars neo4j() throws IOException {
    String chosen = System.getenv().getOrDefault(Neo4jJars.VARIABLE, "");
    return Neo4jJars.listedIn(chosen.isEmpty() ? classPathFile("neo4j") : Path.of(chosen));
  }

  public String shellClassPath(PrintWriter notes) throws IOException {
    if (isPackage()) {
      downloads().provide("Cypher Shell", jarList("shell"), notes);
    }
    return Files.readString(classPathFile("shell")).strip();
  }

  private boolean isPackage() {
    return Files.exists(jarList("neo4j"));
  }

  private Path jarList(String program) {
    return root.resolve("downloads/" + program + ".txt");
  }

  private Path classPathFile(String program) throws IOException {
    return isPackage()
        ? downloads().classPathFile(jarList(program))
        : root.resolve("launcher/" + program + "/target/classpath.txt");
  }

  private static JarDownloads downloads() {
    return new JarDownloads(userHome(), System.getenv());
  }

  private static Path userHome() {
    String home = System.getenv().getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home)
        .toAbsolutePath()
        .normalize();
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
