package org.struclus.server;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A home's {@code neo4j.conf}: the settings that the launcher fixes, then the user's own. */
final class Settings {
  private static final String HEADER =
      "# Written by struclus, which resets this first block at every start. Add your own below it.";
  private static final List<String> INITIAL = List.of("", "server.memory.pagecache.size=512m");

  /** Settings that Neo4j leaves to its start script, with the JVM option that each becomes. */
  private static final Map<String, String> JVM_OPTIONS =
      Map.of(
          "server.memory.heap.initial_size", "-Xms",
          "server.memory.heap.max_size", "-Xmx",
          "server.jvm.additional", "");

  private final List<String> lines;

  private Settings(List<String> lines) {
    this.lines = lines;
  }

  /** Refuses a home whose settings we did not write, such as a Neo4j installation. */
  static void requireOurs(Home home) throws IOException {
    if (Files.exists(home.settingsFile())
        && !Files.readString(home.settingsFile()).contains("# Written by struclus")) {
      throw new LauncherException(
          "%s was not written by struclus, and is left alone. Choose another folder with --home."
              .formatted(home.settingsFile()));
    }
  }

  static boolean has(Home home, String key) throws IOException {
    return Files.exists(home.settingsFile())
        && Files.readAllLines(home.settingsFile()).stream().anyMatch(line -> key(line).equals(key));
  }

  static Settings write(Home home, Ports ports) throws IOException {
    Map<String, String> fixed = fixed(ports);
    List<String> lines = new ArrayList<>(List.of(HEADER));
    fixed.forEach((key, value) -> lines.add(key + "=" + value));
    for (String line :
        Files.exists(home.settingsFile()) ? Files.readAllLines(home.settingsFile()) : INITIAL) {
      if (!line.equals(HEADER) && !fixed.containsKey(key(line))) {
        lines.add(line);
      }
    }
    Files.write(home.settingsFile(), lines);
    return new Settings(lines);
  }

  private static Map<String, String> fixed(Ports ports) {
    Map<String, String> settings = new TreeMap<>();
    settings.put("server.default_listen_address", Ports.HOST);
    settings.put("server.http.listen_address", Ports.HOST + ":" + ports.http());
    settings.put("server.http.advertised_address", Ports.HOST + ":" + ports.http());
    settings.put("server.bolt.listen_address", Ports.HOST + ":" + ports.bolt());
    settings.put("server.bolt.advertised_address", Ports.HOST + ":" + ports.bolt());
    settings.put("server.http.enabled", "true");
    settings.put("server.bolt.enabled", "true");
    settings.put("server.directories.import", "import");
    settings.put("dbms.security.auth_enabled", "true");
    settings.put("dbms.usage_report.enabled", "false");
    settings.put("client.allow_telemetry", "false");
    settings.put("server.bolt.telemetry.enabled", "false");
    return settings;
  }

  List<String> jvmOptions() {
    List<String> options = new ArrayList<>();
    for (String line : lines) {
      String prefix = JVM_OPTIONS.get(key(line));
      if (prefix != null) {
        options.add(prefix + line.substring(line.indexOf('=') + 1).strip());
      }
    }
    return options;
  }

  private static String key(String line) {
    return line.substring(0, Math.max(0, line.indexOf('='))).strip();
  }
}
