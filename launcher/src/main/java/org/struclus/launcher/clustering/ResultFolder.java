package org.struclus.launcher.clustering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.Sha256;
import org.struclus.launcher.local.TemporaryFolder;

/**
 * The folder of {@code --output}. A file there is ours only if it has the checksum that an earlier
 * run noted, so a table that the user has since edited is safe too.
 */
final class ResultFolder {
  static final String REPORT = "report.html";
  static final String MEMBERS = "members.csv";
  static final String CLUSTERS = "clusters.csv";

  private static final List<String> FILES = List.of(MEMBERS, CLUSTERS, REPORT);
  private static final String CHECKSUMS = ".struclus.sha256";

  private final Path folder;

  /** Writes the three files into an empty folder. */
  interface Content {
    void writeInto(Path scratch) throws IOException;
  }

  /** Refuses a folder that cannot take the results, before any work is done. */
  ResultFolder(Path folder, Path input) throws IOException {
    this.folder = folder;
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, NOFOLLOW_LINKS)) {
      existing = requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(existing + " is not a folder");
    } else if (!Files.isWritable(existing)) {
      throw refusal("you have no permission to write in " + existing);
    } else if (Files.isDirectory(input) && existing.toRealPath().startsWith(input.toRealPath())) {
      throw refusal("the results would lie in the input, where the next run would read them");
    }
    for (String name : FILES) {
      if (Files.exists(file(name)) && Files.isSameFile(file(name), input)) {
        throw refusal(file(name) + " is the input, and is left alone");
      }
    }
    requireOurs();
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Writes aside, and replaces the earlier files only once all the new ones are complete. */
  void replace(Content content) throws IOException {
    Files.createDirectories(folder);
    try (TemporaryFolder scratch = new TemporaryFolder(folder)) {
      content.writeInto(scratch.folder());
      List<String> checksums = new ArrayList<>();
      for (String name : FILES) {
        checksums.add(checksumLine(scratch.folder().resolve(name)));
      }
      Files.write(scratch.folder().resolve(CHECKSUMS), checksums);
      requireOurs();
      // Holds off the clean-up after Ctrl-C, which would otherwise leave files of two runs.
      synchronized (scratch) {
        for (String name : List.of(CHECKSUMS, MEMBERS, CLUSTERS, REPORT)) {
          Files.move(scratch.folder().resolve(name), file(name), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  private void requireOurs() throws IOException {
    String noted =
        Files.isRegularFile(file(CHECKSUMS))
            ? new String(Files.readAllBytes(file(CHECKSUMS)), UTF_8)
            : "";
    for (String name : FILES) {
      Path file = file(name);
      if (Files.exists(file, NOFOLLOW_LINKS)
          && !(Files.isRegularFile(file, NOFOLLOW_LINKS) && noted.contains(checksumLine(file)))) {
        throw new LauncherException(
            ("%s was not written by this command, or has been changed since, so it is left alone."
                    + " Move it away, or choose another --output.")
                .formatted(file));
      }
    }
  }

  private static String checksumLine(Path file) throws IOException {
    return Sha256.of(file) + "  " + file.getFileName();
  }

  private static LauncherException refusal(String reason) {
    return new LauncherException(reason + ". Choose another --output.");
  }
}
