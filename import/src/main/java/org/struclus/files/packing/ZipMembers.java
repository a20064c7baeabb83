package org.struclus.files.packing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip archive, in the order of their names. Only the directory at an archive's end
 * says what it holds, so the archive is first copied, still packed, to a {@link Spool}.
 */
public final class ZipMembers implements MemberFile.Sequence {
  // Of heap, for each byte of the directory.
  private static final int DIRECTORY_COST = 10;
  private static final Set<Integer> METHODS =
      Set.of(
          ZipMethod.STORED.getCode(),
          ZipMethod.DEFLATED.getCode(),
          ZipMethod.ENHANCED_DEFLATED.getCode(),
          ZipMethod.BZIP2.getCode());

  private final Intake intake;
  private final Spool spool;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;
  private final Iterator<ZipArchiveEntry> remaining;
  private long held;
  private boolean listed;

  /** Reads the stream to its end, and leaves it open. */
  public ZipMembers(InputStream archive, Intake intake) throws IOException {
    this.intake = intake;
    spool = new Spool(intake);
    try {
      spool.add(archive);
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(new DirectoryLimit(spool.channel()))
              .setIgnoreLocalFileHeader(true)
              .get();
      listed = true;
      entries =
          Collections.list(zip.getEntries()).stream()
              .filter(entry -> !entry.isDirectory())
              .sorted(Comparator.comparing(ZipArchiveEntry::getName))
              .toList();
      // The sizes may lie, so the bytes are counted as well.
      intake.foresee((long) Math.min(1e18, entries.stream().mapToDouble(it -> it.getSize()).sum()));
    } catch (IOException | RuntimeException e) {
      spool.close();
      throw intake.damaged("zip", e);
    }
    remaining = entries.iterator();
    intake.hold(held);
  }

  public static boolean accepts(Peeked bytes) {
    return Set.of("PK\3\4", "PK\5\6", "PK\7\10").stream().anyMatch(bytes.start()::startsWith);
  }

  public List<String> names() {
    return entries.stream().map(ZipArchiveEntry::getName).toList();
  }

  /** Returns the archive as a temporary file, which the caller deletes. */
  public Path namedCopy() throws IOException {
    return spool.namedCopy();
  }

  @Override
  public @Nullable MemberFile next() throws IOException {
    if (!remaining.hasNext()) {
      return null;
    }
    intake.member();
    ZipArchiveEntry entry = remaining.next();
    String name = entry.getName();
    if (entry.isUnixSymlink()) {
      return MemberFile.unreadable(name, "it is a link");
    } else if (entry.getGeneralPurposeBit().usesEncryption()) {
      return MemberFile.unreadable(name, "it needs a password; unpack it first");
    } else if (!METHODS.contains(entry.getMethod())) {
      return MemberFile.unreadable(name, "it is packed by a rare method; unpack it first");
    }
    return new MemberFile(name, () -> new UnpackedStream(checked(entry), "zip", true, intake));
  }

  @Override
  public void close() throws IOException {
    intake.hold(-held);
    held = 0;
    try (spool) {
      zip.close();
    }
  }

  // The library does not compare checksums.
  private InputStream checked(ZipArchiveEntry entry) throws IOException {
    CRC32 checksum = new CRC32();
    try {
      return new RelayStream(zip.getInputStream(entry)) {
        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
          int count = in.read(buffer, offset, length);
          if (count >= 0) {
            checksum.update(buffer, offset, count);
          } else if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum");
          }
          return count;
        }
      };
    } catch (IOException | RuntimeException e) {
      throw intake.damaged("zip", e);
    }
  }

  /** Stops the library while it loads a directory that would fill the heap. */
  private final class DirectoryLimit implements SeekableByteChannel {
    private final SeekableByteChannel file;

    DirectoryLimit(SeekableByteChannel file) {
      this.file = file;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      if (!listed) {
        held += (long) DIRECTORY_COST * target.remaining();
        if (held > intake.memory()) {
          throw intake.tooLarge("the list of its files", "pack them with tar");
        }
      }
      return file.read(target);
    }

    @Override
    public long position() throws IOException {
      return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
      file.position(position);
      return this;
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return file.isOpen();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
