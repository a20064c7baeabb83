package org.struclus.records;

/** Stops an import with {@code failOnError}. */
public final class BadRecordException extends Exception {
  private static final long serialVersionUID = 1;

  BadRecordException(RecordOutcome bad, String step) {
    super(
        "record %d cannot be %s and `failOnError` is set: %s"
            .formatted(bad.place().record(), step, bad.problem().orElseThrow()));
  }
}
