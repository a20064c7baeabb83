package org.struclus.files.text;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.struclus.files.UnreadableFileException;

/** Cuts a file's text at any line ending. */
final class LineCutter implements Lines.Source {
  private final DecodedText text;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;

  LineCutter(InputStream bytes) throws IOException {
    this.text = new DecodedText(bytes);
  }

  @Override
  public Lines.@Nullable Line read() throws IOException {
    if (!cutLine()) {
      return null;
    }
    String decoded = line.isEmpty() ? "" : text.decode(line.toString(), number);
    // DOS ended a text file with Ctrl-Z.
    return new Lines.Line(number, decoded.equals("\u001a") ? "" : decoded);
  }

  @Override
  public void close() throws IOException {
    text.reader().close();
  }

  private boolean cutLine() throws IOException {
    line.setLength(0);
    number++;
    while (position < limit || fill()) {
      char unit = buffer[position++];
      // CR CR LF is what Windows makes of a CR LF that is written as text.
      boolean endsCrLf = afterReturn && (unit == '\n' || (unit == '\r' && newlineFollows()));
      afterReturn = unit == '\r';
      if (endsCrLf) {
        continue;
      }
      if (unit == '\n' || unit == '\r') {
        return true;
      }
      if (line.append(unit).length() > Lines.MAX_LENGTH) {
        throw new UnreadableFileException(
            "line " + number + " is longer than " + Lines.MAX_LENGTH + " characters");
      }
    }
    return !line.isEmpty();
  }

  private boolean newlineFollows() throws IOException {
    return (position < limit || fill()) && buffer[position] == '\n';
  }

  private boolean fill() throws IOException {
    limit = text.reader().read(buffer);
    position = 0;
    return limit > 0;
  }
}
