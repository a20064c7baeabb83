package org.struclus.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The caller's say in reading: which local files are allowed, and whether to go on. */
public interface FileAccess {
  /** Reads whatever the operating system allows. */
  FileAccess UNRESTRICTED = new FileAccess() {};

  /** Throws if a file or folder may not be read. All of a folder is checked before any is read. */
  default void check(Path path) throws IOException {}

  default InputStream open(Path file) throws IOException {
    return Files.newInputStream(file);
  }

  /** Learns how many bytes the files have, where that is known. */
  default void expect(long bytes) {}

  /** Throws an unchecked exception to stop the reading. Called often, also between records. */
  default void checkCancelled() {}
}
