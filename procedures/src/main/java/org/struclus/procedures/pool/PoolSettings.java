package org.struclus.procedures.pool;

import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingConstraints;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Setting;

/** The plugin's entries in neo4j.conf. Neo4j refuses to start with a prefix it does not know. */
public final class PoolSettings implements SettingsDeclaration {
  @Description("The threads that all StruClus calls share. The default is one per processor.")
  public static final Setting<Integer> THREADS =
      SettingImpl.newBuilder(
              "dbms.struclus.threads",
              SettingValueParsers.INT,
              Runtime.getRuntime().availableProcessors())
          .addConstraint(SettingConstraints.min(1))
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
