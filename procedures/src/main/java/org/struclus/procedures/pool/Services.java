package org.struclus.procedures.pool;

import java.time.Duration;
import org.neo4j.configuration.Config;
import org.neo4j.logging.Log;

/** What all calls in one server share. */
record Services(
    WorkerPool pool,
    Jobs jobs,
    MemoryBudget budget,
    Locks locks,
    ModelCache models,
    Duration batchTimeout,
    Log log) {

  static Services start(Config config, Log log) {
    int calls = config.get(PoolSettings.MAX_CALLS);
    return new Services(
        new WorkerPool(config.get(PoolSettings.THREADS), calls),
        new Jobs(calls),
        new MemoryBudget(config.get(PoolSettings.MAX_MEMORY)),
        new Locks(),
        new ModelCache(config.get(PoolSettings.MODEL_CACHE_SIZE)),
        config.get(PoolSettings.BATCH_TIMEOUT),
        log);
  }
}
