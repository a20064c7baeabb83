package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.struclus.launcher.local.LauncherException;

/** A home's {@code neo4j.conf}: the settings that the launcher fixes, then the user's own. */
public final class Neo4jConf {
  static final String GUIDE = "/struclus/guide.html";

  private static final String STYLE = "/struclus/style.grass";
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

  private Neo4jConf(List<String> lines) {
    this.lines = lines;
  }

  /** Refuses a home whose settings we did not write, such as a Neo4j installation. */
  public static void requireOurs(ServerHome home) throws IOException {
    if (Files.exists(home.settingsFile())
        && !Files.readString(home.settingsFile()).contains("# Written by struclus")) {
      throw new LauncherException(
          "%s was not written by struclus, and is left alone. Choose another folder with --home."
              .formatted(home.settingsFile()));
    }
  }

  public static boolean has(ServerHome home, String key) throws IOException {
    return Files.exists(home.settingsFile())
        && Files.readAllLines(home.settingsFile()).stream().anyMatch(line -> key(line).equals(key));
  }

  public static Neo4jConf write(ServerHome home, Ports ports, Neo4jJars neo4j) throws IOException {
    Map<String, String> fixed = fixed(ports);
    fixed.putAll(neo4j.silence());
    Map<String, String> defaults = forBrowser(ports);
    if (neo4j.major() > 5) {
      defaults.put("db.query.default_language", "CYPHER_25");
    }
    List<String> own = new ArrayList<>();
    boolean inFirstBlock = false;
    for (String line :
        Files.exists(home.settingsFile()) ? Files.readAllLines(home.settingsFile()) : INITIAL) {
      inFirstBlock = line.equals(HEADER) || (inFirstBlock && !line.isBlank());
      boolean ours =
          line.equals(HEADER)
              || fixed.containsKey(key(line))
              || (inFirstBlock && defaults.containsKey(key(line)));
      if (!ours) {
        own.add(line);
      }
    }
    // Neo4j refuses a key that is set twice.
    own.forEach(line -> defaults.remove(key(line)));
    List<String> lines = new ArrayList<>(List.of(HEADER));
    fixed.forEach((key, value) -> lines.add(key + "=" + value));
    defaults.forEach((key, value) -> lines.add(key + "=" + value));
    // Without this gap, the next start would take the user's lines for part of the first block.
    if (own.isEmpty() || !own.get(0).isBlank()) {
      lines.add("");
    }
    lines.addAll(own);
    Files.write(home.settingsFile(), lines);
    return new Neo4jConf(lines);
  }

  /** Writes the settings of a home in which only tools run. */
  public static void writeForTools(ServerHome home, Neo4jJars neo4j) throws IOException {
    List<String> lines = new ArrayList<>(List.of("db.tx_log.preallocate=false"));
    neo4j.silence().forEach((key, value) -> lines.add(key + "=" + value));
    Files.write(home.settingsFile(), lines);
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

  /** Serves the guide and the style, and opens both at login. A user's own line replaces each. */
  private static Map<String, String> forBrowser(Ports ports) {
    Map<String, String> settings = new TreeMap<>();
    settings.put("server.unmanaged_extension_classes", "org.struclus.procedures.browser=/struclus");
    // Browser fetches them without credentials. The first two entries are Neo4j's default.
    settings.put("dbms.security.http_auth_allowlist", "/,/browser.*," + GUIDE + "," + STYLE);
    settings.put(
        "browser.remote_content_hostname_whitelist", "guides.neo4j.com,localhost," + Ports.HOST);
    settings.put(
        "browser.post_connect_cmd",
        "style " + ports.httpAddress(STYLE) + "; guide " + ports.guideAddress());
    return settings;
  }

  public List<String> jvmOptions() {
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
