package org.struclus.procedures.importing.origin;

import java.time.Duration;
import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingConstraints;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.io.ByteUnit;

/** The entries in neo4j.conf that bound an import from the web. */
public final class DownloadSettings implements SettingsDeclaration {
  @Description("How long a web server may keep struclus.import.file waiting.")
  public static final Setting<Duration> TIMEOUT =
      SettingImpl.newBuilder(
              "dbms.struclus.download_timeout", SettingValueParsers.DURATION, Duration.ofMinutes(1))
          .addConstraint(SettingConstraints.range(Duration.ofMillis(1), Duration.ofDays(1)))
          .dynamic()
          .build();

  @Description("The most that one call of struclus.import.file downloads.")
  public static final Setting<Long> MAX_SIZE =
      SettingImpl.newBuilder(
              "dbms.struclus.max_download_size", SettingValueParsers.BYTES, ByteUnit.gibiBytes(4))
          .dynamic()
          .build();
}
