package org.struclus.launcher.neo4j;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.struclus.launcher.local.LauncherException;

/** The folder of one server: Neo4j's usual layout, with the launcher's own files in it. */
public record ServerHome(Path directory) {
  public ServerHome {
    directory = directory.toAbsolutePath().normalize();
  }

  Path settingsFolder() {
    return directory.resolve("conf");
  }

  public Path settingsFile() {
    return settingsFolder().resolve("neo4j.conf");
  }

  public Path importFolder() {
    return directory.resolve("import");
  }

  Path pluginsFolder() {
    return directory.resolve("plugins");
  }

  Path pluginJar() {
    return pluginsFolder().resolve("struclus.jar");
  }

  public Path consoleLog() {
    return directory.resolve("logs/console.log");
  }

  public Path passwordFile() {
    return directory.resolve("password");
  }

  public Path pidFile() {
    return runFile("server.pid");
  }

  Path serverArguments() {
    return runFile("server.args");
  }

  public Path runFile(String name) {
    return directory.resolve("run").resolve(name);
  }

  /** Whether Neo4j has been given its initial password, which it takes only once. */
  boolean hasPassword() {
    return Files.exists(directory.resolve("data/dbms/auth.ini"));
  }

  public void create() throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new LauncherException(directory + " is not a folder. Choose another with --home.");
    }
    for (String folder : List.of("conf", "data", "import", "logs", "plugins", "run")) {
      Files.createDirectories(directory.resolve(folder));
    }
  }

  /** Waits for other launchers in this home, and keeps them out until the channel is closed. */
  public FileChannel lock() throws IOException {
    FileChannel channel = FileChannel.open(runFile("launcher.lock"), CREATE, WRITE);
    try {
      channel.lock();
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }
}
