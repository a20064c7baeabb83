package org.struclus.launcher.local;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that {@code --output} names. */
public final class OutputFile {
  private OutputFile() {}

  public interface Content {
    /** Returns how much it wrote. */
    long writeTo(Writer out) throws IOException;
  }

  /** Refuses a file that cannot be written, before any work is done. */
  public static void check(@Nullable Path file) {
    if (file == null) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new LauncherException("--output must name a file, but " + file + " is a folder.");
    }
    if (!Files.isDirectory(folder)) {
      throw new LauncherException("cannot write " + file + ": there is no folder " + folder);
    }
  }

  /** Replaces a file only once its content is complete. A pipe or a link is written through. */
  public static long write(Path file, Content content) throws IOException {
    if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return writeDirectly(file, content);
    }
    Path partial = file.resolveSibling(".struclus-" + ProcessHandle.current().pid() + ".partial");
    try {
      long written = writeDirectly(partial, content);
      Files.move(partial, file, REPLACE_EXISTING);
      return written;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static long writeDirectly(Path file, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      return content.writeTo(out);
    }
  }
}
