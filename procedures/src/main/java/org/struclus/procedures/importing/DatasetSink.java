package org.struclus.procedures.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.struclus.graph.Hashing;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Indexes;
import org.struclus.records.IdClaims;
import org.struclus.records.ParsedRecord;
import org.struclus.records.RecordOutcome;
import org.struclus.records.RecordSink;
import org.struclus.records.RecordStore;
import org.struclus.schema.RecordIds;
import org.struclus.work.Workers;

/**
 * Writes each round to the database on the pool, with one transaction for each worker. So a record
 * is stored whole or not at all.
 *
 * <p>Records that could compete for an id go to one transaction, in the file's order. The workers
 * therefore share no lock, and the result does not depend on their number.
 */
public final class DatasetSink implements RecordSink {
  // In characters of SMILES, or vertices and edges: some 300 drug-sized molecules.
  private static final int BATCH_WEIGHT = 20_000;
  private static final long READER_BYTES = 2 << 20;
  private static final long ROUND_BYTES = 4 << 20;

  private final Batches batches;
  private final Workers workers;
  private final ImportConfig config;
  // One for each share of the ids.
  private final List<IdClaims> claims;
  private boolean indexed;

  public DatasetSink(Job job, ImportConfig config) {
    this.batches = new Batches(job);
    this.workers = job.workers();
    this.config = config;
    this.claims = Stream.generate(IdClaims::new).limit(workers.concurrency()).toList();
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
    if (!indexed) {
      Indexes.ensure(batches.job(), label);
      indexed = true;
    }
    List<List<ParsedRecord>> shares =
        List.copyOf(round.stream().collect(Collectors.groupingBy(this::share)).values());
    return workers.map(shares.size(), () -> shares, (all, i) -> write(label, all.get(i))).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<RecordOutcome> write(Label label, List<ParsedRecord> batch) {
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
