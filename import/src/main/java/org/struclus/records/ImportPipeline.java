package org.struclus.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.work.Workers;

/**
 * Takes a file's records to a sink in rounds: read a bounded number, parse them on the workers,
 * write them, and count what became of each. The result depends neither on the number of workers
 * nor on the sink.
 *
 * <pre>{@code
 * Map<String, ParsedRecord> byId = new LinkedHashMap<>();
 * ImportPipeline pipeline =
 *     new ImportPipeline(RecordSink.inOrder(new MemoryStore(byId::put)), workers, false);
 * pipeline.run(reader, () -> {});
 * ImportSummary summary = pipeline.counts().summary("actives");
 * }</pre>
 */
public final class ImportPipeline {
  private final RecordSink sink;
  private final Workers workers;
  private final boolean failOnError;
  private final ImportCounts counts = new ImportCounts();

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
    outcomes.sort(Comparator.comparingLong(outcome -> outcome.place().record()));
    Optional<RecordOutcome> refused =
        outcomes.stream().filter(it -> failOnError && it.fate() == Fate.SKIPPED).findFirst();
    outcomes.forEach(counts::add);
    if (refused.isPresent()) {
      throw new BadRecordException(refused.get(), "stored");
    }
  }
}
