package org.struclus.records;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.struclus.files.Entry;

/**
 * What became of one record.
 *
 * @param remark why it was skipped, or stored under another id
 * @param id that of the stored record that it became or repeats
 */
public record RecordOutcome(
    Entry.Place place, Fate fate, @Nullable String remark, @Nullable String id)
    implements RecordParser.Result {
  /** Each record counts in exactly one of these. */
  public enum Fate {
    IMPORTED,
    DUPLICATE,
    SKIPPED
  }

  public static RecordOutcome skipped(Entry.Place place, String reason) {
    return new RecordOutcome(place, Fate.SKIPPED, reason, null);
  }

  /** Returns the remark as the user reads it, with the line. A row from Cypher has no line. */
  public Optional<String> problem() {
    return Optional.ofNullable(remark).map(text -> at(place, text));
  }

  static String at(Entry.Place place, String text) {
    return place.line() > 0 ? text + " (the record at " + place.describe() + ")" : text;
  }
}
