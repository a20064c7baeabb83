package org.struclus.procedures.runtime;

import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.config.Setting;

/**
 * What a database lets transactions have of the heap, and how the plugin divides that.
 *
 * @param each the limit of one transaction, the caller's included
 * @param all the limit of all transactions together
 */
record TransactionLimits(long each, long all) {
  /** The largest batch. Larger ones write no faster. */
  private static final long MOST_FOR_BATCH = 32L << 20;

  /** Neo4j takes heap from its pools in steps of this size, so a smaller batch saves nothing. */
  private static final long LEAST_FOR_BATCH = 2L << 20;

  /** Twice what a call reserves for one worker, so that as much is left for its data. */
  private static final long FOR_WORKER = 8L << 20;

  /** The batches of all calls leave the rest to the calls' own data and to other queries. */
  private static final int BATCHES_SHARE = 4;

  /** Reads the settings, which may change while the server runs. */
  static TransactionLimits of(Config config) {
    long all =
        Math.min(
            Runtime.getRuntime().maxMemory(),
            Math.min(
                limit(config, GraphDatabaseSettings.memory_transaction_global_max_size),
                limit(config, GraphDatabaseSettings.memory_transaction_database_max_size)));
    return new TransactionLimits(
        Math.min(all, limit(config, GraphDatabaseSettings.memory_transaction_max_size)), all);
  }

  /** Returns how many workers a call can afford. */
  int workers() {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, each / FOR_WORKER));
  }

  /** Returns the heap for the batches that all calls have open at one time. */
  long forAllBatches() {
    return all / BATCHES_SHARE;
  }

  /** Returns the heap for one batch of a call with so many workers. */
  long forBatch(int workers) {
    long shared = Math.max(LEAST_FOR_BATCH, forAllBatches() / workers);
    return Math.min(Math.min(MOST_FOR_BATCH, each / 2), shared);
  }

  private static long limit(Config config, Setting<Long> setting) {
    Long bytes = config.get(setting);
    return bytes == null || bytes == 0 ? Long.MAX_VALUE : bytes;
  }
}
