package org.struclus.server;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder of one server: Neo4j's usual layout, with the launcher's own files in it. */
record Home(Path directory) {
  Home {
    directory = directory.toAbsolutePath().normalize();
  }

  Path settingsFolder() {
    return directory.resolve("conf");
  }

  Path settingsFile() {
    return settingsFolder().resolve("neo4j.conf");
  }

  Path importFolder() {
    return directory.resolve("import");
  }

  Path pluginsFolder() {
    return directory.resolve("plugins");
  }

  Path pluginJar() {
    return pluginsFolder().resolve("struclus.jar");
  }

  Path consoleLog() {
    return directory.resolve("logs/console.log");
  }

  Path passwordFile() {
    return directory.resolve("password");
  }

  Path pidFile() {
    return runFile("server.pid");
  }

  Path serverArguments() {
    return runFile("server.args");
  }

  Path runFile(String name) {
    return directory.resolve("run").resolve(name);
  }

  /** Whether Neo4j has been given its initial password, which it takes only once. */
  boolean hasPassword() {
    return Files.exists(directory.resolve("data/dbms/auth.ini"));
  }

  void create() throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new LauncherException(directory + " is not a folder. Choose another with --home.");
    }
    for (String folder : List.of("conf", "data", "import", "logs", "plugins", "run")) {
      Files.createDirectories(directory.resolve(folder));
    }
  }

  /** Waits for other launchers in this home, and keeps them out until the channel is closed. */
  FileChannel lock() throws IOException {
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
