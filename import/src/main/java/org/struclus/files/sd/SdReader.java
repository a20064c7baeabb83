package org.struclus.files.sd;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.FieldValues;
import org.struclus.files.ReadOptions;
import org.struclus.files.StructureText;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.numbers.TypedEntries;
import org.struclus.files.table.ColumnNames;
import org.struclus.files.table.TableLayout;
import org.struclus.files.text.Lines;

/** Reads SD and MOL files. The first records decide which field, if any, is the id. */
public final class SdReader implements EntryReader {
  private static final int SAMPLE_RECORDS = 100;
  private static final int SAMPLE_LENGTH = 2_000_000;

  private final Lines lines;
  private final Deque<SdRecord> ahead = new ArrayDeque<>();
  private final @Nullable String idField;
  private final ReadOptions options;
  private @Nullable UnreadableFileException failure;
  private long records;
  private final TypedEntries typed = new TypedEntries(this::nextAsText, false);

  public SdReader(Lines lines, ReadOptions options) throws IOException {
    this.lines = lines;
    this.options = options;
    if (options.smilesColumn() != null) {
      throw new UnreadableFileException(
          "it is an SD or MOL file, whose structures are its molblocks; leave out `smilesColumn`");
    }
    try {
      long length = 0;
      for (SdRecord record;
          ahead.size() < SAMPLE_RECORDS
              && length < SAMPLE_LENGTH
              && (record = SdRecord.read(lines)) != null; ) {
        ahead.add(record);
        length += record.length();
      }
    } catch (UnreadableFileException e) {
      // The records before the damage are still good.
      failure = e;
    }
    this.idField =
        idField(
            ahead.stream().filter(record -> record.fault() == null).toList(), options.idColumn());
  }

  @Override
  public @Nullable Entry next() throws IOException {
    return typed.next();
  }

  private @Nullable Entry nextAsText() throws IOException {
    if (ahead.isEmpty() && failure != null) {
      throw failure;
    }
    SdRecord record = ahead.isEmpty() ? SdRecord.read(lines) : ahead.poll();
    if (record == null) {
      return null;
    }
    Entry.Place place = new Entry.Place(++records, record.line());
    String fault = record.fault();
    return fault != null ? new Entry.Problem(place, fault) : structure(place, record);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private Entry structure(Entry.Place place, SdRecord record) {
    Map<String, String> values = new LinkedHashMap<>(record.fields());
    String id =
        take(
            values,
            idField == null ? -1 : ColumnNames.given(List.copyOf(values.keySet()), idField));
    String name = record.title();
    if (id.isEmpty() || name.isEmpty() || name.equals(id)) {
      id = id.isEmpty() ? name : id;
      name = take(values, ColumnNames.first(List.copyOf(values.keySet()), ColumnNames.NAME));
    }
    if (id.isEmpty()) {
      id = name.isEmpty() ? options.numberPrefix() + place.record() : name;
    }
    Map<String, Object> fields = new LinkedHashMap<>(values);
    return new Entry.Structure(
        place,
        id,
        name.isEmpty() ? id : name,
        StructureText.ofMolblock(record.molblock()),
        Collections.unmodifiableMap(fields),
        options.keepCells()
            ? new Entry.Notes(List.of(), Map.of(), cells(record, id))
            : Entry.Notes.NONE);
  }

  private static Map<String, String> cells(SdRecord record, String id) {
    Map<String, String> cells = new LinkedHashMap<>(record.fields());
    if (!record.title().isEmpty() && !record.title().equals(id)) {
      FieldValues.add(cells, cells.containsKey("name") ? "title" : "name", record.title());
    }
    return cells;
  }

  private static String take(Map<String, String> values, int position) {
    return position < 0
        ? ""
        : String.valueOf(values.remove(List.copyOf(values.keySet()).get(position)));
  }

  private static @Nullable String idField(List<SdRecord> sample, @Nullable String given)
      throws UnreadableFileException {
    List<String> names =
        sample.stream().flatMap(record -> record.fields().keySet().stream()).distinct().toList();
    if (given != null) {
      if (ColumnNames.given(names, given) >= 0 || sample.isEmpty()) {
        return given;
      } else if (given.equalsIgnoreCase("title")) {
        return null;
      }
      throw new UnreadableFileException(
          "its first records have no field '%s', which `idColumn` names. Give 'title' for the title line%s"
              .formatted(
                  given, names.isEmpty() ? "" : ", or one of: " + TableLayout.listed(names)));
    }
    int id = ColumnNames.id(names);
    if (id < 0 && !tellsApart(sample, SdRecord::title)) {
      id =
          ColumnNames.otherId(
              names,
              i -> tellsApart(sample, record -> record.fields().getOrDefault(names.get(i), "")));
    }
    return id < 0 ? null : names.get(id);
  }

  private static boolean tellsApart(List<SdRecord> sample, Function<SdRecord, String> value) {
    return sample.stream().map(value).filter(text -> !text.isEmpty()).distinct().count()
        == sample.size();
  }
}
