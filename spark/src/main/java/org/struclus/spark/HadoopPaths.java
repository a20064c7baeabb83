package org.struclus.spark;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Keeps Hadoop from reading the characters of a user's file name as syntax. */
final class HadoopPaths {
  private HadoopPaths() {}

  /** A colon ends a scheme only if a slash follows. */
  static Path of(String location) {
    return location.matches("[a-zA-Z][\\w+.-]*:/.*")
        ? new Path(location)
        : new Path(null, null, location);
  }

  /** Returns the pattern that matches only this path. */
  static String asGlob(Path path) {
    return path.toString().replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0");
  }

  /** Opens a file. A local one needs no checksum file, whose name could not hold a colon. */
  static InputStream open(Path file, Configuration hadoop) throws IOException {
    FileSystem system = file.getFileSystem(hadoop);
    return (system instanceof LocalFileSystem local ? local.getRawFileSystem() : system).open(file);
  }
}
