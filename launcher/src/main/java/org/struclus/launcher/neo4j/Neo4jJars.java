package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.struclus.launcher.local.LauncherException;

/**
 * The jars of a Neo4j server, and what the launcher does differently for their version.
 *
 * @param major 5, or the year of a later release
 */
public record Neo4jJars(String classPath, int major) {
  static final String VARIABLE = "STRUCLUS_NEO4J_CLASSPATH";

  private static final Pattern KERNEL = Pattern.compile("neo4j-kernel-(\\d{1,4})\\.[^/]*jar");

  public static Neo4jJars listedIn(Path file) throws IOException {
    String classPath = Files.isRegularFile(file) ? Files.readString(file).strip() : "";
    Matcher kernel = KERNEL.matcher(classPath);
    if (!kernel.find()) {
      throw new LauncherException(
          "%s is not a file with Neo4j's class path. Correct or unset %s."
              .formatted(file, VARIABLE));
    }
    return new Neo4jJars(classPath, Integer.parseInt(kernel.group(1)));
  }

  String mainClass() {
    return major == 5 ? "org.neo4j.server.CommunityEntryPoint" : "org.neo4j.server.Neo4jCommunity";
  }

  /** Neo4j 2026 announces itself on the local network by default. Neo4j 5 refuses these keys. */
  Map<String, String> silence() {
    return major == 5
        ? Map.of()
        : Map.of("server.fleet_discovery.enabled", "false", "dbms.fleet_manager.enabled", "false");
  }
}
