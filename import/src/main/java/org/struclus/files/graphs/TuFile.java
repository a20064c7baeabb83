package org.struclus.files.graphs;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.files.FieldValues;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.text.Lines;
import org.struclus.files.text.Lines.Line;

/** One file of a TUDataset, a row at a time. A file that is absent has no rows. */
final class TuFile implements Closeable {
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
  private static final int MAX_ROW_LENGTH = 1_000;

  private final String fileName;
  private final @Nullable Lines lines;
  private long lineNumber;

  TuFile(String name, String part, TuDataset.Folder folder) throws IOException {
    this.fileName = TuDataset.fileName(name, part);
    InputStream bytes = TuDataset.part(name, part, folder);
    try {
      this.lines = bytes == null ? null : new Lines(bytes);
    } catch (IOException e) {
      if (bytes != null) {
        bytes.close();
      }
      throw e;
    }
  }

  TuFile required() throws UnreadableFileException {
    if (lines == null) {
      throw new UnreadableFileException("the TUDataset lacks its file " + fileName);
    }
    return this;
  }

  /** Returns the next row's whole numbers, of which there must be so many, or null at the end. */
  long @Nullable [] numbers(int count) throws IOException {
    String row = next();
    if (row == null) {
      return null;
    }
    String[] words = row.split(",", -1);
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      if (words.length != count || !(FieldValues.typed(words[i]) instanceof Long number)) {
        throw fault(count == 1 ? "is not a whole number" : "is not a pair of vertex numbers");
      }
      numbers[i] = number;
    }
    return numbers;
  }

  /** Returns the next row as a label, which is empty if the file is absent. */
  String label() throws IOException {
    String row = lines == null ? "" : next();
    if (row == null) {
      throw new UnreadableFileException(fileName + " has fewer lines than the other files need");
    }
    return row;
  }

  void requireEnd() throws IOException {
    if (next() != null) {
      throw fault("is one more than the other files need");
    }
  }

  long lineNumber() {
    return lineNumber;
  }

  String place(long line) {
    return "line " + line + " of " + fileName;
  }

  UnreadableFileException empty() {
    return new UnreadableFileException(fileName + " is empty");
  }

  UnreadableFileException fault(String reason) {
    return new UnreadableFileException(place(lineNumber) + " " + reason);
  }

  @Override
  public void close() throws IOException {
    if (lines != null) {
      lines.close();
    }
  }

  private @Nullable String next() throws IOException {
    for (Line line; lines != null && (line = lines.next()) != null; ) {
      if (!line.isComment()) {
        lines.foundRecord();
        lineNumber = line.number();
        if (line.text().length() > MAX_ROW_LENGTH) {
          throw fault("is longer than " + MAX_ROW_LENGTH + " characters");
        }
        return SEPARATOR.matcher(line.text().strip()).replaceAll(",");
      }
    }
    return null;
  }
}
