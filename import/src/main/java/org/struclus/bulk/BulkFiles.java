package org.struclus.bulk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StoredNames;
import org.struclus.work.Workers;

/**
 * Turns a file's records into the input of {@code neo4j-admin database import full}, for the graph
 * that {@code struclus.import.file} would store. Records are parsed in parallel, a bounded number
 * at a time, and written in the file's order.
 */
public final class BulkFiles {
  private static final int MAX_PROBLEMS = 100;
  // Some 70 drug-sized molecules.
  private static final long WEIGHT_PER_WORKER = 5_000;

  /** The import keys that apply after reading. */
  public record Options(String dataset, boolean atoms, boolean failOnError) {}

  /**
   * What was written. {@link LateProperties} has the rest.
   *
   * @param label that of the nodes that stand for records
   * @param adminOptions for neo4j-admin, which must run in the folder of the files
   */
  public record Result(ImportSummary report, String label, List<String> adminOptions) {}

  /** Stops an import with {@code failOnError}. */
  public static final class BadRecordException extends IOException {
    BadRecordException(Entry.Problem bad) {
      super(
          "record %d cannot be read and `failOnError` is set: %s%s"
              .formatted(bad.place().record(), bad.reason(), where(bad.place())));
    }
  }

  private record Parsed(@Nullable BulkRecord item, Entry.@Nullable Problem problem) {}

  private final Options options;
  private final StoreTables tables;
  private final TakenIds ids;
  private final List<ImportSummary.Problem> problems = new ArrayList<>();
  private String label = StoredNames.MOLECULE;
  private long imported;
  private long duplicates;
  private long skipped;

  private BulkFiles(Options options, StoreTables tables, TakenIds ids) {
    this.options = options;
    this.tables = tables;
    this.ids = ids;
  }

  /** Reads all records, and writes into an empty folder. */
  public static Result write(EntryReader reader, Options options, Workers workers, Path folder)
      throws IOException {
    try (StoreTables tables = new StoreTables(folder);
        TakenIds ids = new TakenIds(folder.resolve("ids.bin"))) {
      return new BulkFiles(options, tables, ids).write(reader, workers);
    }
  }

  private Result write(EntryReader reader, Workers workers) throws IOException {
    List<Entry> round = new ArrayList<>();
    long weight = 0;
    for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
      round.add(entry);
      weight += entry.weight();
      if (weight >= WEIGHT_PER_WORKER * workers.concurrency()) {
        write(round, workers);
        round.clear();
        weight = 0;
      }
    }
    write(round, workers);
    ImportSummary report =
        new ImportSummary(options.dataset, imported, duplicates, skipped, problems);
    return new Result(report, label, tables.adminOptions());
  }

  private void write(List<Entry> round, Workers workers) throws IOException {
    for (Parsed parsed : workers.map(round.size(), () -> round, (all, i) -> parse(all.get(i)))) {
      if (parsed.item != null) {
        add(parsed.item);
      } else if (parsed.problem != null) {
        if (options.failOnError) {
          throw new BadRecordException(parsed.problem);
        }
        skipped++;
        note(parsed.problem.place(), parsed.problem.reason());
      }
    }
  }

  private Parsed parse(Entry entry) {
    BulkRecord item;
    if (entry instanceof Entry.Structure structure) {
      try {
        item = new BulkMolecule(structure, structure.molecule(), options.atoms);
      } catch (StructureException e) {
        return skip(entry, String.valueOf(e.getMessage()));
      }
    } else if (entry instanceof Entry.Graph graph) {
      item = new BulkGraph(graph);
    } else {
      return skip(entry, ((Entry.Problem) entry).reason());
    }
    return item.id().length() > RecordIds.MAX_ID_LENGTH
        ? skip(entry, "the id is longer than " + RecordIds.MAX_ID_LENGTH + " characters")
        : new Parsed(item, null);
  }

  private static Parsed skip(Entry entry, String reason) {
    return new Parsed(null, new Entry.Problem(entry.place(), reason));
  }

  private void add(BulkRecord item) throws IOException {
    String id = ids.claim(item).orElse(null);
    if (id == null) {
      duplicates++;
      return;
    }
    tables.add(options.dataset, id, item);
    label = item.label();
    imported++;
    if (!id.equals(item.id())) {
      note(
          item.place(),
          "the id '%s' is taken by another structure, so this one is stored as '%s'"
              .formatted(item.id(), id));
    }
  }

  private void note(Entry.Place place, String remark) {
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(new ImportSummary.Problem(place.record(), remark + where(place)));
    }
  }

  private static String where(Entry.Place place) {
    return place.line() > 0 ? " (the record at line " + place.line() + ")" : "";
  }
}
