package org.struclus.procedures.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.StructureException;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.graph.Hashing;
import org.struclus.procedures.importing.ImportCounts.Fate;
import org.struclus.procedures.importing.ImportCounts.Outcome;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Indexes;
import org.struclus.schema.RecordIds;
import org.struclus.work.Workers;

/**
 * Stores a file's records in rounds: read a bounded number, parse them on the pool, and write them
 * on the pool with one transaction for each worker. So a record is stored whole or not at all.
 *
 * <p>Records that could compete for an id go to one transaction, in the file's order. The workers
 * therefore share no lock, and the result does not depend on their number.
 */
public final class Importer {
  // In characters of SMILES, or vertices and edges: some 300 drug-sized molecules.
  private static final int BATCH_WEIGHT = 20_000;
  private static final long READER_BYTES = 2 << 20;
  private static final long ROUND_BYTES = 4 << 20;

  /** Stops an import with {@code failOnError}. */
  public static final class BadRecordException extends Exception {
    BadRecordException(Outcome bad) {
      super(
          "record %d cannot be read and `failOnError` is set: %s%s"
              .formatted(bad.place().record(), bad.remark(), bad.where()));
    }
  }

  /** Either an item or the outcome of skipping it. */
  private record Parsed(@Nullable ImportRecord item, @Nullable Outcome skip) {}

  private final Batches batches;
  private final Workers workers;
  private final ImportConfig config;
  private final ImportCounts tally;
  private boolean indexed;

  public Importer(Job job, ImportConfig config, ImportCounts tally) {
    this.batches = new Batches(job);
    this.workers = job.workers();
    this.config = config;
    this.tally = tally;
  }

  /** Estimates the heap for one round. Neo4j tracks the transactions by itself. */
  public static Need need(int concurrency) {
    return new Need(READER_BYTES + concurrency * ROUND_BYTES, "The import", "lower `concurrency`");
  }

  /** Stores every record, and reports before each round. */
  public void run(EntryReader reader, Runnable progress) throws IOException, BadRecordException {
    for (boolean more = true; more; ) {
      progress.run();
      List<Entry> round = new ArrayList<>();
      try {
        more = read(reader, round);
      } catch (IOException e) {
        store(round);
        throw e;
      }
      store(round);
    }
  }

  private boolean read(EntryReader reader, List<Entry> round) throws IOException {
    for (long weight = 0; weight < (long) BATCH_WEIGHT * workers.concurrency(); ) {
      Entry entry = reader.next();
      if (entry == null) {
        return false;
      }
      round.add(entry);
      weight += entry.weight();
    }
    return true;
  }

  private void store(List<Entry> round) throws BadRecordException {
    List<ImportRecord> items = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (Parsed parsed : workers.map(round.size(), () -> round, (all, i) -> parse(all.get(i)))) {
      if (parsed.item != null) {
        items.add(parsed.item);
      } else if (parsed.skip != null && config.failOnError()) {
        write(items).forEach(tally::add);
        throw new BadRecordException(parsed.skip);
      } else {
        outcomes.add(parsed.skip);
      }
    }
    outcomes.addAll(write(items));
    outcomes.sort(Comparator.comparingLong(outcome -> outcome.place().record()));
    outcomes.forEach(tally::add);
  }

  private Parsed parse(Entry entry) {
    ImportRecord item;
    if (entry instanceof Entry.Structure structure) {
      try {
        item = ImportMolecule.of(structure, config.atoms());
      } catch (StructureException e) {
        return skip(entry, String.valueOf(e.getMessage()));
      }
    } else if (entry instanceof Entry.Graph graph) {
      item = new ImportGraph(graph.place(), graph.id(), graph.graph(), graph.fields());
    } else {
      return skip(entry, ((Entry.Problem) entry).reason());
    }
    return item.id().length() > RecordIds.MAX_ID_LENGTH
        ? skip(entry, "the id is longer than " + RecordIds.MAX_ID_LENGTH + " characters")
        : new Parsed(item, null);
  }

  private List<Outcome> write(List<ImportRecord> items) {
    if (!indexed && !items.isEmpty()) {
      Indexes.ensure(batches.job(), items.get(0).label());
      indexed = true;
    }
    Map<Integer, List<ImportRecord>> byWorker =
        items.stream().collect(Collectors.groupingBy(this::worker));
    List<List<ImportRecord>> shares = List.copyOf(byWorker.values());
    return workers
        .map(
            shares.size(),
            () -> new DatasetWriter(config.dataset()),
            (dataset, i) -> write(dataset, shares.get(i)))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Outcome> write(DatasetWriter dataset, List<ImportRecord> batch) {
    return batches.write(
        transaction -> {
          List<Outcome> outcomes = new ArrayList<>();
          for (ImportRecord item : batch) {
            workers.checkCancelled();
            outcomes.add(dataset.add(transaction, item));
          }
          return outcomes;
        });
  }

  private int worker(ImportRecord item) {
    long hash = Hashing.mix(0, RecordIds.family(item.id()).hashCode());
    return Math.floorMod(hash, workers.concurrency());
  }

  private static Parsed skip(Entry entry, String reason) {
    return new Parsed(null, new Outcome(entry.place(), Fate.SKIPPED, reason));
  }
}
