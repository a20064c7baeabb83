package org.struclus.launcher.importing;

import java.util.Map;
import java.util.UUID;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** Calls a procedure, and shows what the server says of its progress meanwhile. */
public final class WatchedCall {
  private static final String STATUS =
      "SHOW TRANSACTIONS YIELD metaData, statusDetails WHERE metaData.launcher = $tag"
          + " RETURN statusDetails";

  private final Driver driver;
  private final String tag = UUID.randomUUID().toString();

  public WatchedCall(Driver driver) {
    this.driver = driver;
  }

  /** Returns the call's only row. */
  public Record run(String call, Map<String, Object> parameters) {
    try (Session session = driver.session()) {
      TransactionConfig tagged =
          TransactionConfig.builder().withMetadata(Map.of("launcher", tag)).build();
      return session.run(call, parameters, tagged).single();
    }
  }

  /** Returns the call's status line, or nothing if it does not run. For any thread. */
  public String status() {
    try (Session session = driver.session()) {
      return session.run(STATUS, Map.of("tag", tag)).list().stream()
          .map(row -> row.get(0).asString(""))
          .findFirst()
          .orElse("");
    } catch (Neo4jException | IllegalStateException theCallReportsTheFailure) {
      return "";
    }
  }
}
