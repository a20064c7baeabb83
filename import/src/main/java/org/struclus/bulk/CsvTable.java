package org.struclus.bulk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * A table for neo4j-admin. Its header is a file of its own, written last, so columns can be added
 * on the way: the importer takes the cells that a row lacks at its end for absent.
 */
final class CsvTable implements Closeable {
  // A quoted cell is text even if it is empty, and only a bare empty cell is an absent value.
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setRecordSeparator('\n')
          .setQuoteMode(QuoteMode.NON_NUMERIC)
          .get();

  private final Path folder;
  private final String name;
  private final List<String> header;
  private final CSVPrinter rows;
  private boolean empty = true;
  private boolean lineBreaks;

  CsvTable(Path folder, String name, String... header) throws IOException {
    this.folder = folder;
    this.name = name;
    this.header = new ArrayList<>(List.of(header));
    this.rows = new CSVPrinter(Files.newBufferedWriter(folder.resolve(name + ".csv")), FORMAT);
  }

  /** Returns the position of the new column. */
  int addColumn(String heading) {
    header.add(heading);
    return header.size() - 1;
  }

  int width() {
    return header.size();
  }

  void add(@Nullable Object... cells) throws IOException {
    for (Object cell : cells) {
      lineBreaks |= cell instanceof String text && (text.contains("\n") || text.contains("\r"));
      rows.print(cell);
    }
    rows.println();
    empty = false;
  }

  boolean isEmpty() {
    return empty;
  }

  boolean hasLineBreaks() {
    return lineBreaks;
  }

  /** Names the files relative to the folder, whose path may hold what the importer splits at. */
  String files() {
    // The admin tool of Neo4j 2026 refuses a path without a folder.
    return "./" + name + ".header,./" + name + ".csv";
  }

  @Override
  public void close() throws IOException {
    rows.close();
    Files.writeString(folder.resolve(name + ".header"), String.join(",", header) + "\n");
  }
}
