package org.struclus.procedures.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The version of this build of the plugin. */
public final class PluginVersion {
  public static final String TEXT = read();

  private PluginVersion() {}

  private static String read() {
    try (InputStream in = PluginVersion.class.getResourceAsStream("version.txt")) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
