package org.struclus.files.opening;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows by their names the files that lie beside data and are passed over without a word. */
public final class Litter {
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?is)\\.(?!\\.?$).*|__MACOSX|~\\$.*|.*~|Thumbs\\.db|desktop\\.ini|_SUCCESS|Icon[?\\r]");
  private static final Pattern NOTES =
      Pattern.compile(
          "(?is)(([^.]*[-_ ])?read_?me([-_ ][^.]*)?|licen[cs]e|copying|notice|changelog|changes"
              + "|citation|authors|manifest|(md5|sha\\d+|check)sums?)(\\.(txt|rst|html?|pdf|rtf|cff))?"
              + "|.*\\.(md|md5|sha\\d+)");

  private Litter() {}

  /** Takes a name with its folders, separated by slashes. */
  public static boolean is(String name) {
    return Stream.of(name.split("/")).anyMatch(Litter::isBookkeeping)
        || NOTES.matcher(name.substring(name.lastIndexOf('/') + 1)).matches();
  }

  static boolean isBookkeeping(String fileOrFolder) {
    return BOOKKEEPING.matcher(fileOrFolder).matches();
  }
}
