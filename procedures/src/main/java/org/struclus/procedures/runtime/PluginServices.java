package org.struclus.procedures.runtime;

import java.time.Duration;
import org.neo4j.configuration.Config;
import org.neo4j.logging.Log;

/** What all calls in one server share. */
record PluginServices(
    WorkerPool pool,
    RunningJobs jobs,
    MemoryBudget budget,
    BatchGate gate,
    KeyedLocks locks,
    ModelCache models,
    Duration batchTimeout,
    Log log) {

  static PluginServices start(Config config, Log log) {
    int calls = config.get(PluginSettings.MAX_CALLS);
    return new PluginServices(
        new WorkerPool(config.get(PluginSettings.THREADS), calls),
        new RunningJobs(calls),
        new MemoryBudget(config.get(PluginSettings.MAX_MEMORY)),
        new BatchGate(),
        new KeyedLocks(),
        new ModelCache(config.get(PluginSettings.MODEL_CACHE_SIZE)),
        config.get(PluginSettings.BATCH_TIMEOUT),
        log);
  }
}
