package org.struclus.files.packing;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;

/**
 * A file in an archive or a folder.
 *
 * @param name with its folders, separated by slashes. It is only ever text, and never a path
 */
public record MemberFile(String name, Content content) {
  private static final int MAX_NAME_LENGTH = 500;

  /** The bytes of a member. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** The members of something. Each can be opened until the next is asked for. */
  public interface Sequence extends Closeable {
    @Nullable MemberFile next() throws IOException;
  }

  public MemberFile {
    name = name.substring(Math.max(0, name.length() - MAX_NAME_LENGTH)).replace('\\', '/');
    name = name.replaceFirst("^(\\.?/)++", "").replaceAll("\\p{Cc}", "?");
  }

  static MemberFile unreadable(String name, String reason) {
    return new MemberFile(
        name,
        () -> {
          throw new UnreadableFileException(reason);
        });
  }

  /** Returns the name without its folders. */
  public String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
