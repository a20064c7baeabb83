package org.struclus.files.packing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;

/** The files of a tar archive, in the order in which they come. */
public final class TarMembers implements MemberFile.Sequence {
  private static final int BLOCK = 512;
  private static final int SIGNATURE_AT = 257;
  // The library keeps a member's headers in memory, however long they are.
  private static final int MAX_HEADER_BYTES = 1 << 18;

  private final Intake intake;
  private final InputStream bytes;
  private final TarArchiveInputStream tar;
  private long position;
  private long limit = Long.MAX_VALUE;

  public TarMembers(InputStream archive, Intake intake) {
    this.intake = intake;
    bytes =
        new RelayStream(archive) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            position += Math.max(count, 0);
            if (position > limit) {
              throw new UnreadableFileException("a tar header in it is longer than 256 KiB");
            }
            return count;
          }
        };
    tar = new TarArchiveInputStream(bytes, "UTF-8");
  }

  /** The oldest kind of tar has no signature, and is known by its name and its zero bytes. */
  public static boolean accepts(Peeked bytes, String name) {
    String start = bytes.start();
    return start.startsWith("ustar\0", SIGNATURE_AT)
        || start.startsWith("ustar  \0", SIGNATURE_AT)
        || (start.contains("\0\0\0\0") && name.matches("(?is).*\\.(tar(\\.\\w+)?|t[gbx]z2?)"));
  }

  @Override
  public @Nullable MemberFile next() throws IOException {
    for (TarArchiveEntry entry; (entry = nextEntry()) != null; ) {
      intake.member();
      if (entry.isSparse()) {
        throw new UnreadableFileException("it holds a sparse file; unpack it first");
      } else if (entry.isSymbolicLink() || entry.isLink()) {
        return MemberFile.unreadable(entry.getName(), "it is a link");
      } else if (!entry.isDirectory()) {
        return new MemberFile(
            entry.getName(),
            () -> new UnpackedStream(CloseShieldInputStream.wrap(tar), "tar", false, intake));
      }
    }
    // A checksum of the packing comes last, and the library takes half a header for the end.
    boolean whole = position % BLOCK == 0;
    bytes.transferTo(OutputStream.nullOutputStream());
    if (!whole) {
      throw new UnreadableFileException("its tar data is damaged or cut short");
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    tar.close();
  }

  private @Nullable TarArchiveEntry nextEntry() throws IOException {
    try {
      if (tar.getCurrentEntry() != null) {
        tar.transferTo(OutputStream.nullOutputStream());
      }
      limit = position + MAX_HEADER_BYTES;
      return tar.getNextEntry();
    } catch (IOException | RuntimeException e) {
      throw intake.damaged("tar", e);
    } finally {
      limit = Long.MAX_VALUE;
    }
  }
}
