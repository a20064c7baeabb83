package org.struclus.procedures.load;

import java.io.IOException;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;

/** What a URL names, once the server's rules allow it to be read. */
interface Origin {
  /** Returns the URL as errors may quote it. */
  String url();

  /** Returns the last part of the URL's path. */
  String name();

  EntryReader open(ReadOptions options, Meter meter) throws IOException;

  /** Says why reading failed, in words that hold none of the server's paths. */
  String explain(IOException failure);

  static IllegalArgumentException refusal(String url, String reason) {
    return new IllegalArgumentException("Cannot import '" + url + "': " + reason + ".");
  }
}
