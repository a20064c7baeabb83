package org.struclus.report.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page's style and script, and the security policy that allows only those two. */
public final class PageAssets {
  /** Our script's source files, which share one scope. */
  static final List<String> SCRIPTS =
      Stream.of(
              "dom",
              "values",
              "data",
              "pictures",
              "csv",
              "selection",
              "tiles",
              "table",
              "grid",
              "cliffs",
              "controls",
              "explorer",
              "overview",
              "map-data",
              "treemap",
              "map-panel",
              "map",
              "main")
          .map(name -> "script/" + name + ".js")
          .toList();

  // The build unpacks them from their WebJars.
  private static final String CSV_LIBRARY = "library/d3-dsv.min.js";
  private static final String TREEMAP_LIBRARY = "library/d3-hierarchy.min.js";

  private static final String STYLE =
      resource("overview.css") + resource("explorer.css") + resource("map.css");
  private static final String SCRIPT =
      resource(CSV_LIBRARY)
          + resource(TREEMAP_LIBRARY)
          + SCRIPTS.stream()
              .map(PageAssets::resource)
              .collect(Collectors.joining("\n", "\n(() => {\n'use strict';\n", "})();\n"));

  // Should escaping ever fail, a browser still runs no other script and asks no host.
  private static final String POLICY =
      "default-src 'none'; base-uri 'none'; form-action 'none'; style-src '%s'; script-src '%s'"
          .formatted(hash(STYLE), hash(SCRIPT));

  private PageAssets() {}

  /** Writes all three into the {@code head}. */
  public static void write(Html html) {
    html.single("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    html.open("style").markup(STYLE).close().open("script").markup(SCRIPT).close();
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(PageAssets.class.getResourceAsStream(name), name)) {
      // A browser hashes the text after it has normalised the line ends.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
