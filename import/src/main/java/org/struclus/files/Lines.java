package org.struclus.files;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The lines of a file that are not blank, with any line ending and a limit on their length. */
final class Lines implements Closeable {
  static final int MAX_LENGTH = 1_000_000;

  private static final int HEAD_LINES = 100;
  private static final String DAMAGED = "its gzip data is damaged or cut short";

  /** A line and its number, counted from 1. */
  record Line(long number, String text) {
    boolean isComment() {
      return text.stripLeading().startsWith("#");
    }
  }

  private final Text text;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;

  Lines(InputStream bytes) throws IOException {
    try {
      this.text = new Text(bytes);
    } catch (ZipException | EOFException e) {
      throw new UnreadableFileException(DAMAGED);
    }
  }

  /** Returns the first lines without consuming them. */
  List<Line> head() throws IOException {
    long length = 0;
    for (Line next; ahead.size() < HEAD_LINES && length < MAX_LENGTH && (next = read()) != null; ) {
      if (next.text.indexOf('\0') >= 0) {
        throw new UnreadableFileException("it is not text: line " + number + " holds a zero byte");
      }
      ahead.add(next);
      length += next.text.length();
    }
    return List.copyOf(ahead);
  }

  @Nullable Line next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.poll();
  }

  /** Makes a line the next one again. */
  void unread(Line last) {
    ahead.addFirst(last);
  }

  @Override
  public void close() throws IOException {
    text.reader().close();
  }

  private @Nullable Line read() throws IOException {
    while (cutLine()) {
      String decoded = text.decode(line.toString(), number);
      // DOS ended a text file with Ctrl-Z.
      if (!decoded.isBlank() && !decoded.equals("\u001a")) {
        return new Line(number, decoded);
      }
    }
    return null;
  }

  private boolean cutLine() throws IOException {
    line.setLength(0);
    number++;
    while (position < limit || fill()) {
      char unit = buffer[position++];
      boolean endsCrLf = afterReturn && unit == '\n';
      afterReturn = unit == '\r';
      if (endsCrLf) {
        continue;
      }
      if (unit == '\n' || unit == '\r') {
        return true;
      }
      if (line.append(unit).length() > MAX_LENGTH) {
        throw new UnreadableFileException(
            "line " + number + " is longer than " + MAX_LENGTH + " characters");
      }
    }
    return !line.isEmpty();
  }

  private boolean fill() throws IOException {
    try {
      limit = text.reader().read(buffer);
    } catch (ZipException | EOFException e) {
      throw new UnreadableFileException(DAMAGED);
    }
    position = 0;
    return limit > 0;
  }
}
