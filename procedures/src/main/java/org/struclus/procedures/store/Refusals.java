package org.struclus.procedures.store;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.memory.MemoryLimitExceededException;

/** Tells why Neo4j has refused a transaction. What goes wrong during a commit arrives wrapped. */
final class Refusals {
  // Neo4j has no exception of its own for this.
  private static final String KEY_TOO_LONG = "too large to index";

  private Refusals() {}

  /** Returns the reason if it lies in what was written, so that trying again cannot help. */
  static Optional<String> ofContent(Throwable failure) {
    String ownLimit = GraphDatabaseSettings.memory_transaction_max_size.name();
    return cause(failure, ConstraintViolationException.class)
        .map(violation -> "it breaks a constraint: " + violation.getMessage())
        .or(() -> message(failure, KEY_TOO_LONG).map(it -> "an index refuses it: " + it))
        .or(
            () ->
                cause(failure, MemoryLimitExceededException.class)
                    .flatMap(full -> message(full, ownLimit))
                    .map(it -> "it is larger than " + ownLimit + " allows"));
  }

  /** Returns whether one of the limits on the memory of transactions was reached. */
  static boolean lackedMemory(Throwable failure) {
    return cause(failure, MemoryLimitExceededException.class).isPresent();
  }

  static <T> Optional<T> cause(Throwable failure, Class<T> type) {
    return chain(failure).filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Optional<String> message(Throwable failure, String part) {
    return chain(failure)
        .map(it -> String.valueOf(it.getMessage()))
        .filter(message -> message.contains(part))
        .findFirst();
  }

  private static Stream<Throwable> chain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }
}
