package org.struclus.files.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;

/** The lines of a file, with any line ending and a limit on their length. */
public final class Lines implements Closeable {
  public static final int MAX_LENGTH = 1_000_000;

  static final long MAX_GAP = 50_000_000;

  private static final int HEAD_LINES = 200;
  private static final int HEAD_LINES_WITH_BLANKS = 10_000;

  /**
   * A line and its number, counted from 1.
   *
   * @param decimals the columns, from 0, that a workbook stores as numbers with a fraction
   */
  public record Line(long number, String text, Set<Integer> decimals) {
    public Line(long number, String text) {
      this(number, text, Set.of());
    }

    public boolean isComment() {
      String start = text.stripLeading();
      // "sep=;" is a note for Excel.
      return start.startsWith("#")
          || start.startsWith("//")
          || (number == 1 && start.startsWith("sep="));
    }
  }

  /** Where lines come from. */
  public interface Source extends Closeable {
    /** Returns the next line, of at most {@link #MAX_LENGTH} characters, or null at the end. */
    @Nullable Line read() throws IOException;
  }

  private final Source source;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private long gap;
  private @Nullable UnreadableFileException failure;

  public Lines(InputStream bytes) throws IOException {
    this(new LineCutter(bytes));
  }

  public Lines(Source source) {
    this.source = source;
  }

  /** Returns lines that were already read, to be read again. */
  public static Lines of(List<Line> lines) throws IOException {
    Lines again = new Lines(InputStream.nullInputStream());
    again.unread(lines);
    return again;
  }

  /** Returns the first lines, blank ones too, without consuming them. */
  public List<Line> head() throws IOException {
    long length = ahead.stream().mapToLong(line -> line.text.length()).sum();
    long filled = ahead.stream().filter(line -> !line.text.isBlank()).count();
    try {
      for (Line next;
          filled < HEAD_LINES
              && ahead.size() < HEAD_LINES_WITH_BLANKS
              && length < MAX_LENGTH
              && (next = read()) != null; ) {
        ahead.add(next);
        length += next.text.length();
        filled += next.text.isBlank() ? 0 : 1;
      }
    } catch (UnreadableFileException e) {
      if (filled == 0) {
        throw e;
      }
      // The lines before the damage are still good.
      failure = e;
    }
    for (Line line : ahead) {
      if (line.text.indexOf('\0') >= 0) {
        throw new UnreadableFileException(
            "it is not text: line " + line.number + " holds a zero byte");
      }
    }
    return List.copyOf(ahead);
  }

  /** Returns the next line that is not blank, or null at the end. */
  public @Nullable Line next() throws IOException {
    Line next = nextOrBlank();
    while (next != null && next.text.isBlank()) {
      next = nextOrBlank();
    }
    return next;
  }

  public @Nullable Line nextOrBlank() throws IOException {
    return ahead.isEmpty() ? read() : ahead.poll();
  }

  public boolean hasMore() throws IOException {
    Line next = nextOrBlank();
    if (next != null) {
      ahead.addFirst(next);
    }
    return next != null;
  }

  /** Makes these lines the next ones again. */
  public void unread(List<Line> last) {
    for (int i = last.size() - 1; i >= 0; i--) {
      ahead.addFirst(last.get(i));
    }
  }

  /**
   * Says that a record has ended. A caller can cancel only between two, so they must keep coming.
   */
  public void foundRecord() {
    gap = 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private @Nullable Line read() throws IOException {
    if (failure != null) {
      throw failure;
    }
    Line line = source.read();
    if (line != null) {
      gap += line.text.length() + 1;
      if (gap > MAX_GAP) {
        throw new UnreadableFileException(
            "no record ends in the " + MAX_GAP + " characters before line " + line.number);
      }
    }
    return line;
  }
}
