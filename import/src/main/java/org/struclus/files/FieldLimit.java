package org.struclus.files;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stops a reader before the record that brings the different names of fields past a limit.
 *
 * <p>Each name becomes a property key, which Neo4j keeps in memory and can never delete. Names that
 * the database already has count too, so that repeating an import stops at the same record.
 */
public final class FieldLimit implements EntryReader {
  private final EntryReader reader;
  private final int most;
  private final Set<String> names = new HashSet<>();

  public FieldLimit(EntryReader reader, int most) {
    this.reader = reader;
    this.most = most;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    Entry entry = reader.next();
    if (entry instanceof Entry.Structure structure) {
      for (String name : structure.fields().keySet()) {
        if (names.add(name) && names.size() > most) {
          throw new UnreadableFileException(
              "with '%s' in record %d the fields have more than %d different names, and Neo4j can never delete a property key; if that is right, raise `maxFields`"
                  .formatted(name, entry.place().record(), most));
        }
      }
    }
    return entry;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
