package org.struclus.files.numbers;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.numbers.ColumnEvidence.Sign;

/**
 * Turns the fields of a file's records from text into numbers.
 *
 * <p>What 1.250 or 2,5 means depends on rows that come later, and a stream cannot be read twice. So
 * the first such value of a column waits while the file is read ahead, to its end or as far as
 * {@link #BYTES_AHEAD} allows. If a row beyond that overturns the decision, its record gets a
 * remark that names the column and the records to check.
 */
public final class TypedEntries {
  /** The most heap that waiting records take, about. */
  public static final long BYTES_AHEAD = 16 << 20;

  private static final int BYTES_PER_RECORD = 300;
  private static final int BYTES_PER_FIELD = 80;

  /** Gives the next record, or null. Its fields are text, but for a workbook's decimals. */
  public interface TextEntries {
    @Nullable Entry next() throws IOException;
  }

  private record Waiting(
      Entry entry, Map<String, Object> fields, Map<String, String> open, long bytes) {}

  private final TextEntries source;
  private final boolean semicolons;
  private final Map<String, NumberColumn> columns = new LinkedHashMap<>();
  private final Set<String> awaited = new HashSet<>();
  private final Deque<Waiting> ahead = new ArrayDeque<>();
  private long bytes;
  private boolean news;
  private boolean ended;
  private @Nullable IOException failure;

  /** Takes the records, and whether semicolons separate their values. */
  public TypedEntries(TextEntries source, boolean semicolons) {
    this.source = source;
    this.semicolons = semicolons;
  }

  /** Returns the next record, or null after the last. */
  public @Nullable Entry next() throws IOException {
    if (ahead.isEmpty()) {
      read();
    }
    Waiting first = ahead.poll();
    if (first == null) {
      if (failure != null) {
        throw failure;
      }
      return null;
    }
    if (awaited.addAll(first.open.keySet())) {
      while (!ended && bytes < BYTES_AHEAD) {
        read();
      }
      news = true;
    }
    bytes -= first.bytes;
    return first.entry instanceof Entry.Structure text ? typed(text, first) : first.entry;
  }

  private void read() {
    Entry entry = null;
    try {
      entry = ended ? null : source.next();
    } catch (IOException e) {
      // The records before the damage are still good.
      failure = e;
    }
    if (entry == null) {
      ended = true;
      return;
    }
    Waiting waiting =
        entry instanceof Entry.Structure structure
            ? see(structure)
            : new Waiting(entry, Map.of(), Map.of(), BYTES_PER_RECORD * entry.weight() / 10);
    ahead.add(waiting);
    bytes += waiting.bytes;
  }

  private Waiting see(Entry.Structure text) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Map<String, String> open = new HashMap<>(2);
    long size = (long) BYTES_PER_RECORD + text.id().length() + text.name().length();
    for (Map.Entry<String, Object> field : text.fields().entrySet()) {
      NumberColumn column = column(field.getKey());
      Object value = field.getValue();
      if (value instanceof String cell) {
        value = column.see(cell);
        if (value == null) {
          open.put(field.getKey(), cell);
          value = cell;
        }
        size += cell.length();
      } else {
        column.evidence().addStoredNumber();
      }
      fields.put(field.getKey(), value);
      news |= column.evidence().takeNews();
      size += BYTES_PER_FIELD + field.getKey().length();
    }
    return new Waiting(
        text.withFields(Map.of(), text.notes()),
        fields,
        open.isEmpty() ? Map.of() : Map.copyOf(open),
        size + text.notation().toString().length());
  }

  private Entry typed(Entry.Structure text, Waiting record) {
    List<String> remarks = new ArrayList<>(text.notes().remarks());
    if (news && !awaited.isEmpty()) {
      judge(remarks);
    }
    if (!record.open.isEmpty()) {
      record.fields.replaceAll(
          (name, value) ->
              record.open.containsKey(name)
                  ? column(name).value((String) value, text.place().line(), remarks)
                  : value);
    }
    return text.withFields(
        Collections.unmodifiableMap(record.fields),
        new Entry.Notes(remarks, record.open, text.notes().cells()));
  }

  private void judge(List<String> remarks) {
    Sign table =
        columns.values().stream()
            .map(NumberColumn::evidence)
            .filter(evidence -> !evidence.isText())
            .map(ColumnEvidence::ownSign)
            .reduce(Sign.UNKNOWN, Sign::and);
    columns.values().forEach(column -> column.judge(table, semicolons, remarks));
    news = false;
  }

  private NumberColumn column(String name) {
    return columns.computeIfAbsent(name, NumberColumn::new);
  }
}
