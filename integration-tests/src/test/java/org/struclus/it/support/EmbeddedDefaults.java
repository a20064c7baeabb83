package org.struclus.it.support;

import java.util.Map;
import org.neo4j.configuration.SettingMigrator;
import org.neo4j.logging.InternalLog;

/**
 * Changes the defaults of every Neo4j inside the tests' JVM. Neo4j finds this class as a service,
 * so a test that builds a server of its own cannot forget them and broadcast on the network.
 */
public final class EmbeddedDefaults implements SettingMigrator {
  public static final boolean AFTER_5 =
      !SettingMigrator.class.getPackage().getImplementationVersion().startsWith("5.");

  /** Without this, Bolt waits ten seconds for silence each time that a server stops. */
  static final Map.Entry<String, String> PROMPT_STOP =
      AFTER_5
          ? Map.entry("internal.dbms.bolt.netty_server_shutdown_quiet_period_duration", "0s")
          : Map.entry("internal.dbms.bolt.netty_server_shutdown_quiet_period", "0");

  @Override
  public void migrate(Map<String, String> values, Map<String, String> defaults, InternalLog log) {
    defaults.put("dbms.usage_report.enabled", "false");
    defaults.put(PROMPT_STOP.getKey(), PROMPT_STOP.getValue());
    if (AFTER_5) {
      defaults.put("server.fleet_discovery.enabled", "false");
      defaults.put("dbms.fleet_manager.enabled", "false");
      // The run on Neo4j 5 covers Cypher 5.
      defaults.put("db.query.default_language", "CYPHER_25");
    }
  }
}
