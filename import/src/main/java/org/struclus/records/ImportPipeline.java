package org.struclus.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.work.Workers;

/**
 * Takes a file's records to a sink in rounds: read a bounded number, parse them on the workers,
 * write them, merge the values of those that repeat a molecule, and count what became of each. The
 * result depends neither on the number of workers nor on the sink.
 *
 * <pre>{@code
 * Map<String, ParsedRecord> byId = new LinkedHashMap<>();
 * MemoryStore store = new MemoryStore(byId::put);
 * ImportPipeline pipeline = new ImportPipeline(RecordSink.inOrder(store), workers, false);
 * pipeline.run(reader, () -> {});
 * ImportSummary summary = pipeline.counts().summary("actives");
 * Object measured = store.properties("FA-1").get("IC50_values");
 * }</pre>
 */
public final class ImportPipeline {
  private final RecordSink sink;
  private final Workers workers;
  private final boolean failOnError;
  private final ImportCounts counts = new ImportCounts();
  private final RepeatQueue repeats = new RepeatQueue();

  public ImportPipeline(RecordSink sink, Workers workers, boolean failOnError) {
    this.sink = sink;
    this.workers = workers;
    this.failOnError = failOnError;
  }

  /** Returns what has become of the records so far, also after a failure. */
  public ImportCounts counts() {
    return counts;
  }

  /**
   * Writes every record, and reports before each round. If the file is damaged, or a record is bad
   * under {@code failOnError}, all records before that place are written first.
   */
  public void run(EntryReader reader, Runnable progress) throws IOException, BadRecordException {
    try {
      storeAll(reader, progress);
    } catch (IOException | BadRecordException e) {
      merge(true);
      throw e;
    }
    merge(true);
  }

  private void storeAll(EntryReader reader, Runnable progress)
      throws IOException, BadRecordException {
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
    for (long room = sink.weightPerWorker() * workers.concurrency(); room > 0; ) {
      Entry entry = reader.next();
      if (entry == null) {
        return false;
      }
      if (entry instanceof Entry.Structure structure) {
        structure.notes().remarks().forEach(remark -> counts.addRemark(entry.place(), remark));
      }
      round.add(entry);
      room -= entry.weight();
    }
    return true;
  }

  private void store(List<Entry> round) throws BadRecordException {
    List<ParsedRecord> records = new ArrayList<>();
    List<RecordOutcome> skipped = new ArrayList<>();
    for (RecordParser.Result parsed :
        workers.map(round.size(), () -> round, (all, i) -> RecordParser.parse(all.get(i)))) {
      if (parsed instanceof ParsedRecord record) {
        records.add(record);
      } else if (failOnError) {
        write(records, skipped);
        throw new BadRecordException((RecordOutcome) parsed, "read");
      } else {
        skipped.add((RecordOutcome) parsed);
      }
    }
    write(records, skipped);
  }

  private void write(List<ParsedRecord> records, List<RecordOutcome> skipped)
      throws BadRecordException {
    List<RecordOutcome> outcomes = new ArrayList<>(skipped);
    if (!records.isEmpty()) {
      outcomes.addAll(sink.write(records));
    }
    outcomes.forEach(counts::add);
    Map<Entry.Place, RecordOutcome> byPlace = new HashMap<>();
    outcomes.forEach(outcome -> byPlace.put(outcome.place(), outcome));
    for (ParsedRecord record : records) {
      if (record instanceof ParsedMolecule molecule) {
        repeats.add(molecule, Objects.requireNonNull(byPlace.get(record.place())));
      }
    }
    stopIfRefused(outcomes);
    merge(false);
  }

  private void merge(boolean everything) throws BadRecordException {
    List<Repeat> due = repeats.take(everything);
    List<RecordOutcome> remarks = new ArrayList<>();
    for (Repeat.Result result : due.isEmpty() ? List.<Repeat.Result>of() : sink.merge(due)) {
      repeats.done(result);
      remarks.addAll(result.remarks);
    }
    remarks.forEach(counts::addProblem);
    stopIfRefused(remarks);
  }

  private void stopIfRefused(List<RecordOutcome> outcomes) throws BadRecordException {
    Optional<RecordOutcome> refused =
        outcomes.stream()
            .filter(it -> failOnError && it.fate() == Fate.SKIPPED)
            .min(Comparator.comparingLong(outcome -> outcome.place().record()));
    if (refused.isPresent()) {
      throw new BadRecordException(refused.get(), "stored");
    }
  }
}
