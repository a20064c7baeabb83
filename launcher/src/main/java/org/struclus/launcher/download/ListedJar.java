package org.struclus.launcher.download;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.struclus.launcher.local.Sha256;

/**
 * A jar that the package was built with, and does not hold.
 *
 * @param path its place in a Maven repository
 */
public record ListedJar(String sha256, long bytes, String path) {
  /**
   * Writes a list while the package is built. Takes Maven's local repository, a file with a class
   * path in it, and the list's file.
   */
  public static void main(String[] arguments) throws IOException {
    Path repository = Path.of(arguments[0]).toRealPath();
    List<String> lines = new ArrayList<>();
    for (String entry :
        Files.readString(Path.of(arguments[1])).strip().split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      Path place =
          repository.relativize(
              requireNonNull(jar.getParent()).toRealPath().resolve(jar.getFileName()));
      if (place.startsWith("..")) {
        throw new IOException(jar + " is not in the repository " + repository);
      }
      lines.add(
          Sha256.of(jar)
              + " "
              + Files.size(jar)
              + " "
              + place.toString().replace(File.separatorChar, '/'));
    }
    Path list = Path.of(arguments[2]).toAbsolutePath();
    Files.createDirectories(requireNonNull(list.getParent()));
    Files.write(list, lines);
  }

  static List<ListedJar> read(Path list) throws IOException {
    return Files.readAllLines(list).stream()
        .map(line -> line.split(" ", 3))
        .map(words -> new ListedJar(words[0], Long.parseLong(words[1]), words[2]))
        .toList();
  }

  boolean isAt(Path file) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) == bytes && Sha256.of(file).equals(sha256);
  }
}
