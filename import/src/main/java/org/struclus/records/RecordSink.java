package org.struclus.records;

import java.util.ArrayList;
import java.util.List;

/** Where an import's records go, a round at a time. */
public interface RecordSink {
  /** Returns how much a round may hold for each worker, in the unit of {@code Entry.weight}. */
  long weightPerWorker();

  /**
   * Offers each record to a store through {@link IdClaims}, and returns their outcomes in any
   * order. Records of one {@code RecordIds.family} must be offered in the order given.
   *
   * @param round at least one record, and all of one kind
   */
  List<RecordOutcome> write(List<ParsedRecord> round);

  /**
   * Merges each into the store, and returns the results in any order. Each has its own molecule.
   */
  List<Repeat.Result> merge(List<Repeat> repeats);

  /** Returns a sink that writes to the store on the calling thread, in the file's order. */
  static RecordSink inOrder(RecordStore store) {
    IdClaims claims = new IdClaims();
    return new RecordSink() {
      @Override
      public long weightPerWorker() {
        // Some 70 drug-sized molecules.
        return 5_000;
      }

      @Override
      public List<RecordOutcome> write(List<ParsedRecord> round) {
        List<RecordOutcome> outcomes = new ArrayList<>();
        for (ParsedRecord record : round) {
          outcomes.add(claims.offer(record, store));
        }
        return outcomes;
      }

      @Override
      public List<Repeat.Result> merge(List<Repeat> repeats) {
        return repeats.stream().map(repeat -> repeat.mergeInto(store)).toList();
      }
    };
  }
}
