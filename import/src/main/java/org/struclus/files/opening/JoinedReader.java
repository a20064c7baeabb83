package org.struclus.files.opening;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.packing.Intake;

/**
 * Reads the parts of a folder, an archive or a workbook as one file, numbering the records through.
 * A part that cannot be opened is one problem. If none can be, the whole is refused.
 */
final class JoinedReader implements EntryReader {
  private static final int MAX_REFUSALS = 1_000;
  private static final int QUOTED_REFUSALS = 3;

  private final FilePart.Sequence parts;
  private final ReadOptions options;
  private final Intake intake;
  private final Deque<String> refusals = new ArrayDeque<>();
  private boolean plainNumbers;
  private @Nullable EntryReader reader;
  private String label = "";
  private @Nullable Boolean graphs;
  private long furtherRefusals;
  private long records;
  private boolean ended;

  private JoinedReader(
      FilePart.Sequence parts, boolean plainNumbers, ReadOptions options, Intake intake) {
    this.parts = parts;
    this.plainNumbers = plainNumbers;
    this.options = options;
    this.intake = intake;
  }

  /**
   * Starts to read, and closes the parts if that fails.
   *
   * @param plainNumbers whether the first part's records without an id are known by their numbers
   *     alone, so that packing a file changes none of its ids
   */
  static EntryReader open(
      FilePart.Sequence parts, boolean plainNumbers, ReadOptions options, Intake intake)
      throws IOException {
    JoinedReader joined = new JoinedReader(parts, plainNumbers, options, intake);
    return FileOpener.closingOnFailure(joined, joined::start);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    while (refusals.isEmpty() && !ended) {
      Entry entry = nextInPart();
      if (entry != null) {
        String inner = entry.place().part();
        return entry.at(
            new Entry.Place(
                ++records, entry.place().line(), inner.isEmpty() ? label : inner + " in " + label));
      }
      advance();
    }
    return refusals.isEmpty()
        ? null
        : new Entry.Problem(new Entry.Place(++records, 0), refusals.remove());
  }

  @Override
  public void close() throws IOException {
    try (parts) {
      closePart();
    }
  }

  private EntryReader start() throws IOException {
    while (reader == null && !ended) {
      advance();
    }
    if (reader == null && !refusals.isEmpty()) {
      long more = refusals.size() + furtherRefusals - QUOTED_REFUSALS;
      throw new UnreadableFileException(
          "nothing in it can be read. "
              + refusals.stream().limit(QUOTED_REFUSALS).collect(Collectors.joining(". "))
              + (more > 0 ? ". Nor can " + more + " more" : ""));
    } else if (label.isEmpty()) {
      throw new UnreadableFileException("it holds no files, other than hidden ones and notes");
    } else if (furtherRefusals > 0) {
      refusals.add(furtherRefusals + " more files are not read");
    }
    return this;
  }

  private @Nullable Entry nextInPart() throws IOException {
    try {
      return reader == null ? null : reader.next();
    } catch (UnreadableFileException e) {
      throw new UnreadableFileException("in " + label + ", " + e.getMessage());
    }
  }

  /** Moves to the next part, which leaves a reader, a refusal, or neither if it is empty. */
  private void advance() throws IOException {
    closePart();
    FilePart part = parts.next();
    if (part == null) {
      ended = true;
      return;
    }
    label = part.label();
    String prefix = options.numberPrefix() + (plainNumbers ? "" : part.name() + ":");
    try {
      Lookahead opened = new Lookahead(part.records().open(options.withNumberPrefix(prefix)));
      reader = opened;
      admit(opened.peek(0));
    } catch (UnreadableFileException e) {
      closePart();
      refuse(e);
    }
  }

  private void admit(@Nullable Entry first) throws IOException {
    if (first == null) {
      closePart();
      return;
    }
    plainNumbers = false;
    boolean graph = first instanceof Entry.Graph;
    if (graphs == null && !(first instanceof Entry.Problem)) {
      graphs = graph;
    } else if (graphs != null && graphs != graph && !(first instanceof Entry.Problem)) {
      throw new UnreadableFileException(
          "one dataset cannot hold both molecules and plain graphs; import it by itself");
    }
  }

  private void refuse(UnreadableFileException cause) throws IOException {
    try {
      intake.rethrowFailure();
    } catch (UnreadableFileException fatal) {
      throw new UnreadableFileException("in " + label + ", " + cause.getMessage());
    }
    if (refusals.size() < MAX_REFUSALS) {
      refusals.add(label + " is not read: " + cause.getMessage());
    } else {
      furtherRefusals++;
    }
  }

  private void closePart() throws IOException {
    EntryReader open = reader;
    reader = null;
    if (open != null) {
      open.close();
    }
  }
}
