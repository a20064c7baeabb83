package org.struclus.files.packing;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.struclus.files.UnreadableFileException;

/**
 * A temporary file for bytes that cannot be read in the order in which they come. On Unix it loses
 * its name when it is opened, so not even a killed process leaves it behind.
 */
public final class Spool implements Closeable {
  private static final long MAX_BYTES = 64L << 30;

  private final Intake intake;
  private final FileChannel channel;
  private long size;

  public Spool(Intake intake) throws IOException {
    this.intake = intake;
    try {
      channel =
          FileChannel.open(Files.createTempFile("struclus-", null), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw noRoom(intake);
    }
  }

  /** Copies a stream to its end, and returns the means to read it again, any number of times. */
  public MemberFile.Content add(InputStream bytes) throws IOException {
    long start = size;
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = bytes.read(buffer)) >= 0; ) {
      if (size + count > MAX_BYTES) {
        throw intake.fatal("it needs a temporary copy of more than 64 GiB; unpack it first");
      }
      write(ByteBuffer.wrap(buffer, 0, count));
    }
    long length = size - start;
    return () -> new BoundedSeekableByteChannelInputStream(start, length, channel);
  }

  /** Returns a copy that has a name, for a library that needs one. The caller deletes it. */
  Path namedCopy() throws IOException {
    Path copy = Files.createTempFile("struclus-", null);
    try (FileChannel target = FileChannel.open(copy, WRITE)) {
      for (long done = 0; done < size; ) {
        done += channel.transferTo(done, size - done, target);
      }
      return copy;
    } catch (IOException e) {
      Files.delete(copy);
      throw noRoom(intake);
    }
  }

  FileChannel channel() {
    return channel;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void write(ByteBuffer bytes) throws IOException {
    try {
      while (bytes.hasRemaining()) {
        size += channel.write(bytes, size);
      }
    } catch (IOException e) {
      throw noRoom(intake);
    }
  }

  private static UnreadableFileException noRoom(Intake intake) {
    return intake.fatal(
        "it needs a temporary copy, and Java's temporary folder is full or cannot be written");
  }
}
