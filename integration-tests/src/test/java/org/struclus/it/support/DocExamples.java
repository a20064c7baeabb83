package org.struclus.it.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Takes examples from the documentation, so that tests run what users read. */
public final class DocExamples {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private DocExamples() {}

  /** Returns the text of a page's fenced blocks in one language. */
  public static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
