package org.struclus.procedures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** Tells which build of the plugin is installed. */
public final class VersionFunction {
  static final String VERSION = read();

  @UserFunction("struclus.version")
  @Description("Returns the version of the StruClus plugin.")
  public String version() {
    return VERSION;
  }

  private static String read() {
    try (InputStream in = VersionFunction.class.getResourceAsStream("version.txt")) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
