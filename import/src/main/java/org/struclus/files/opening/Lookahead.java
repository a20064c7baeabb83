package org.struclus.files.opening;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.UnreadableFileException;

/** A reader whose next records can be looked at, and changed on their way out. */
final class Lookahead implements EntryReader {
  private final EntryReader reader;
  private final List<Entry> ahead = new ArrayList<>();
  private UnaryOperator<Entry> change = UnaryOperator.identity();
  private @Nullable UnreadableFileException failure;
  private boolean ended;

  Lookahead(EntryReader reader) {
    this.reader = reader;
  }

  /** Returns the record that comes after so many others, or null if none can be read there. */
  @Nullable Entry peek(int others) throws IOException {
    while (ahead.size() <= others && !ended) {
      try {
        Entry entry = reader.next();
        ended = entry == null;
        if (entry != null) {
          ahead.add(entry);
        }
      } catch (UnreadableFileException e) {
        // The records before the damage are still good.
        failure = e;
        ended = true;
      }
    }
    if (ahead.isEmpty() && failure != null) {
      throw failure;
    }
    return others < ahead.size() ? ahead.get(others) : null;
  }

  Lookahead changing(UnaryOperator<Entry> change) {
    this.change = change;
    return this;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    return peek(0) == null ? null : change.apply(ahead.remove(0));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
