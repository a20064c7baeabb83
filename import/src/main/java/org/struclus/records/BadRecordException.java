package org.struclus.records;

/** Stops an import with {@code failOnError}. */
public final class BadRecordException extends Exception {
  private static final long serialVersionUID = 1;

  BadRecordException(RecordOutcome bad) {
    super(
        "record %d cannot be read and `failOnError` is set: %s"
            .formatted(bad.place().record(), bad.problem().orElseThrow()));
  }
}
