package org.struclus.it.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.neo4j.io.fs.FileUtils;

/** The jars of APOC and Graph Data Science. Only the run in reruns/neighbours has any. */
public final class OtherPlugins {
  private static final String FOLDER = System.getProperty("struclus.neighbours", "");

  private OtherPlugins() {}

  public static void installIn(Path plugins) throws IOException {
    if (!FOLDER.isEmpty() && !Files.exists(plugins.resolve("org.neo4j.gds.proc.jar"))) {
      FileUtils.copyDirectory(Path.of(FOLDER), plugins);
    }
  }

  /** The procedures that need Neo4j's internals. Ours are not among them. */
  public static List<String> unrestricted() {
    return FOLDER.isEmpty() ? List.of() : List.of("apoc.*", "gds.*");
  }
}
