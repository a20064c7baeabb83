package org.struclus.procedures.runtime;

import java.time.Duration;
import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingConstraints;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Setting;

/** The plugin's entries in neo4j.conf. Neo4j refuses to start with a prefix it does not know. */
public final class PluginSettings implements SettingsDeclaration {
  // What an idle server needs of its heap.
  private static final long NEO4J_ITSELF = 128L << 20;
  private static final long LEAST_MEMORY = 16L << 20;

  @Description("The threads that all StruClus calls share. The default is one per processor.")
  public static final Setting<Integer> THREADS =
      SettingImpl.newBuilder(
              "dbms.struclus.threads",
              SettingValueParsers.INT,
              Runtime.getRuntime().availableProcessors())
          .addConstraint(SettingConstraints.min(1))
          .build();

  @Description("The most StruClus calls that run or wait at once. A further one is refused.")
  public static final Setting<Integer> MAX_CALLS =
      SettingImpl.newBuilder("dbms.struclus.max_calls", SettingValueParsers.INT, 64)
          .addConstraint(SettingConstraints.range(1, 10_000))
          .build();

  @Description(
      "The heap that all StruClus calls together may reserve."
          + " The default is 70% of what the largest heap has beyond 128 MiB.")
  public static final Setting<Long> MAX_MEMORY =
      SettingImpl.newBuilder(
              "dbms.struclus.max_memory",
              SettingValueParsers.BYTES,
              Math.max(LEAST_MEMORY, (Runtime.getRuntime().maxMemory() - NEO4J_ITSELF) / 10 * 7))
          .build();

  @Description(
      "The longest that one of the transactions inside a StruClus call may take, waits for locks"
          + " included. 0 is no limit. The call itself is limited by db.transaction.timeout.")
  public static final Setting<Duration> BATCH_TIMEOUT =
      SettingImpl.newBuilder(
              "dbms.struclus.batch_timeout", SettingValueParsers.DURATION, Duration.ofMinutes(10))
          .build();

  @Description(
      "The heap for the models that struclus.assign and struclus.classify keep between calls."
          + " The default is a tenth of the largest heap.")
  public static final Setting<Long> MODEL_CACHE_SIZE =
      SettingImpl.newBuilder(
              "dbms.struclus.model_cache_size",
              SettingValueParsers.BYTES,
              Runtime.getRuntime().maxMemory() / 10)
          .build();
}
