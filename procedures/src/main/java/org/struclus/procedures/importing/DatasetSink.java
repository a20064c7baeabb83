package org.struclus.procedures.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.struclus.files.numbers.TypedEntries;
import org.struclus.graph.Hashing;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Indexes;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.records.IdClaims;
import org.struclus.records.ParsedGraph;
import org.struclus.records.ParsedMolecule;
import org.struclus.records.ParsedRecord;
import org.struclus.records.RecordOutcome;
import org.struclus.records.RecordSink;
import org.struclus.records.RecordStore;
import org.struclus.records.Repeat;
import org.struclus.schema.RecordIds;
import org.struclus.work.Workers;

/**
 * Writes each round to the database on the pool, in transactions that fit. A record is stored whole
 * or not at all, and one that the database refuses is skipped.
 *
 * <p>Records that could compete for an id go to one worker, in the file's order. Under a user's
 * uniqueness constraint any two could compete, so all do. The workers therefore share no lock, and
 * the result does not depend on their number.
 */
public final class DatasetSink implements RecordSink {
  // In characters of SMILES, or vertices and edges: some 300 drug-sized molecules.
  private static final int BATCH_WEIGHT = 20_000;
  // The node, with its many properties and its entries in the indexes.
  private static final long RECORD_CHANGES = 3;
  private static final long VALUES_PER_CHANGE = 10;
  // What the pipeline remembers of a molecule with fields, while its table grows.
  private static final long REMEMBERED_BYTES = 32;
  private static final long WAITING_RECORD_BYTES = 1_000;
  private static final long READER_BYTES = 2 << 20;
  private static final long ROUND_BYTES = 4 << 20;

  private final Batches batches;
  private final Workers workers;
  private final ImportConfig config;
  // One for each share of the ids.
  private final List<IdClaims> claims = new ArrayList<>();
  private long withFields;
  private long readAhead;

  public DatasetSink(Job job, ImportConfig config) {
    this.batches = new Batches(job);
    this.workers = job.workers();
    this.config = config;
  }

  /** Estimates the heap for one round. Neo4j tracks the transactions by itself. */
  public static Need need(int concurrency) {
    return new Need(READER_BYTES + concurrency * ROUND_BYTES, "The import", "lower `concurrency`");
  }

  @Override
  public long weightPerWorker() {
    return BATCH_WEIGHT;
  }

  @Override
  public List<RecordOutcome> write(List<ParsedRecord> round) {
    Label label = Label.label(round.get(0).label());
    if (claims.isEmpty()) {
      Indexes.ensure(batches.job(), label);
      int shares = Indexes.hasOtherUniqueKeys(batches.job(), label) ? 1 : workers.concurrency();
      Stream.generate(IdClaims::new).limit(shares).forEach(claims::add);
    }
    reserveFor(round);
    List<List<ParsedRecord>> shares =
        List.copyOf(round.stream().collect(Collectors.groupingBy(this::share)).values());
    return workers.map(shares.size(), () -> shares, (all, i) -> write(label, all.get(i))).stream()
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Repeat.Result> merge(List<Repeat> repeats) {
    int size = (repeats.size() + claims.size() - 1) / claims.size();
    return workers
        .map(
            (repeats.size() + size - 1) / size,
            () -> repeats,
            (all, i) -> mergeInParts(all.subList(i * size, Math.min(all.size(), (i + 1) * size))))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Repeat.Result> mergeInParts(List<Repeat> share) {
    return new SizedWrites(batches)
            .inParts(
                share,
                repeat -> RECORD_CHANGES + repeat.values() / VALUES_PER_CHANGE,
                this::mergeAtOnce,
                (repeat, reason) -> List.of(repeat.refused(reason)))
            .stream()
            .flatMap(List::stream)
            .toList();
  }

  private List<Repeat.Result> mergeAtOnce(List<Repeat> batch) {
    return batches.write(
        transaction -> {
          RecordStore nodes =
              new DatasetNodes(transaction, Labels.MOLECULE, config.dataset(), config.atoms());
          List<Repeat.Result> results = new ArrayList<>();
          for (Repeat repeat : batch) {
            workers.checkCancelled();
            results.add(repeat.mergeInto(nodes));
          }
          return results;
        });
  }

  // Only records with fields are remembered, and only a number in doubt makes the reader go ahead.
  private void reserveFor(List<ParsedRecord> round) {
    for (ParsedRecord record : round) {
      if (record instanceof ParsedMolecule parsed && !parsed.fields().isEmpty()) {
        withFields++;
        readAhead += readAhead > 0 || !parsed.written().isEmpty() ? WAITING_RECORD_BYTES : 0;
      }
    }
    long bytes =
        need(workers.concurrency()).bytes()
            + Math.min(readAhead, TypedEntries.BYTES_AHEAD)
            + withFields * REMEMBERED_BYTES;
    batches.job().memory().atLeast(new Need(bytes, "The import", "split the file"));
  }

  private List<RecordOutcome> write(Label label, List<ParsedRecord> share) {
    return new SizedWrites(batches)
            .inParts(
                share,
                this::changesOf,
                part -> writeAtOnce(label, part),
                (record, reason) -> List.of(RecordOutcome.skipped(record.place(), reason)))
            .stream()
            .flatMap(List::stream)
            .toList();
  }

  private long changesOf(ParsedRecord record) {
    long parts = 0;
    if (record instanceof ParsedGraph plain) {
      parts = 2L * plain.graph().vertices().size() + plain.graph().edges().size();
    } else if (config.atoms() && record instanceof ParsedMolecule parsed) {
      parts = 2L * parsed.molecule().atoms().size() + parsed.molecule().bonds().size();
    }
    return RECORD_CHANGES + parts;
  }

  private List<RecordOutcome> writeAtOnce(Label label, List<ParsedRecord> batch) {
    IdClaims ids = claims.get(share(batch.get(0)));
    return batches.write(
        transaction -> {
          RecordStore nodes =
              new DatasetNodes(transaction, label, config.dataset(), config.atoms());
          List<RecordOutcome> outcomes = new ArrayList<>();
          for (ParsedRecord record : batch) {
            workers.checkCancelled();
            outcomes.add(ids.offer(record, nodes));
          }
          return outcomes;
        });
  }

  private int share(ParsedRecord record) {
    long hash = Hashing.mix(0, RecordIds.family(record.id()).hashCode());
    return Math.floorMod(hash, claims.size());
  }
}
