package org.struclus.procedures.importing.origin;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;

/** What a URL names, once the server's rules allow it to be read. */
public interface ImportOrigin {
  /** Returns the URL as errors may quote it. */
  String url();

  /** Returns the last part of the URL's path. */
  String name();

  EntryReader open(ReadOptions options, ReadProgress meter) throws IOException;

  /** Says why reading failed, in words that hold none of the server's paths. */
  String explain(IOException failure);

  static IllegalArgumentException refusal(String url, String reason) {
    return new IllegalArgumentException("Cannot import '" + shown(url) + "': " + reason + ".");
  }

  /** Returns any text that was given as a URL without its password and query: errors reach logs. */
  static String shown(String url) {
    // Where the URL is malformed, there is no telling where a password with / ? or # ends.
    String cut =
        url.contains("@") && !isWellFormed(url)
            ? url.replaceFirst("(?s)^(\\w+://)?.*", "$1...")
            : url.replaceFirst("//[^/?#]*@", "//");
    return cut.replaceFirst("(?s)([?#]).*", "$1...");
  }

  private static boolean isWellFormed(String url) {
    try {
      return !new URI(url.replace(" ", "%20")).parseServerAuthority().isOpaque();
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
