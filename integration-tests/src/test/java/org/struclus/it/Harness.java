package org.struclus.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.struclus.it.support.CypherDatabase;
import org.struclus.it.support.OtherPlugins;

/**
 * One Neo4j with the shaded jar in its plugins folder, started on first use and shared by all test
 * classes. A class calls {@link #clear} before it relies on what the database holds.
 */
public final class Harness {
  public static final Path JAR = Path.of(System.getProperty("struclus.jar")).normalize();

  private static final Path HOME = newFolder(Path.of("target").toAbsolutePath());
  private static final Path IMPORT = newFolder(HOME);
  private static final CypherDatabase CYPHER = Harness::rows;
  private static Neo4j shared;

  private Harness() {}

  public static synchronized GraphDatabaseService database() {
    if (shared == null) {
      shared = builder().build();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared.defaultDatabaseService();
  }

  /** Returns the folder that {@code file:} URLs start from. */
  public static Path importFolder() {
    return IMPORT;
  }

  /** Runs a query in its own transaction. */
  public static List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
    return database().executeTransactionally(query, parameters, result -> result.stream().toList());
  }

  public static List<Map<String, Object>> rows(String query) {
    return rows(query, Map.of());
  }

  /** Runs a query that returns exactly one row. */
  public static Map<String, Object> row(String query, Map<String, Object> parameters) {
    return CYPHER.row(query, parameters);
  }

  public static Map<String, Object> row(String query) {
    return row(query, Map.of());
  }

  /** Runs a query that returns one integer. */
  public static long count(String query) {
    return CYPHER.count(query);
  }

  /** Deletes all nodes. Indexes stay. */
  public static void clear() {
    rows("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS");
  }

  /** Prepares a further server, for a test that has to stop one. */
  public static Neo4jBuilder builder() {
    Path plugins = newFolder(HOME);
    try {
      Files.copy(JAR, plugins.resolve(JAR.getFileName()));
      OtherPlugins.installIn(plugins);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Neo4jBuilders.newInProcessBuilder(HOME)
        .withDisabledServer()
        .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
        .withConfig(GraphDatabaseSettings.procedure_unrestricted, OtherPlugins.unrestricted())
        .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
        .withConfig(GraphDatabaseSettings.pagecache_memory, 128L << 20)
        .withConfig(GraphDatabaseSettings.plugin_dir, plugins)
        .withConfig(GraphDatabaseSettings.load_csv_file_url_root, IMPORT);
  }

  private static Path newFolder(Path parent) {
    try {
      return Files.createTempDirectory(parent, "harness");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
