package org.struclus.procedures.store;

import java.util.Optional;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.ByteUnit;
import org.struclus.procedures.pool.Caller;
import org.struclus.procedures.pool.PoolSettings;

/** The models of the published clusterings, from the cache where it has them. */
public final class Models {
  private final Caller caller;
  private final Batches batches;

  /** Takes batches that read in transactions of their own, so that nothing uncommitted is kept. */
  public Models(Caller caller, Batches batches) {
    this.caller = caller;
    this.batches = batches;
  }

  /**
   * Returns the model that is published under a name.
   *
   * <p>For a cached model this reads one node in the given transaction, and takes no lock. The
   * model is whole in any case, and a caller that writes as it goes could wait for a switch that
   * waits for it.
   */
  public WarmModel get(String name, Transaction transaction) {
    return cached(name, transaction).orElseGet(() -> load(name));
  }

  private Optional<WarmModel> cached(String name, Transaction transaction) {
    return caller.models().get(name, WarmModel.class).filter(model -> model.isCurrent(transaction));
  }

  // Under a lock, or many calls that arrive together would each hold a copy.
  private WarmModel load(String name) {
    return caller.exclusively(
        "model " + name,
        () ->
            new Catalog(caller, batches)
                .reading(
                    transaction ->
                        cached(name, transaction).orElseGet(() -> read(name, transaction))));
  }

  private WarmModel read(String name, Transaction transaction) {
    Node clustering = Catalog.get(transaction, name);
    long bytes = WarmModel.estimateBytes(clustering, batches::checkCancelled);
    if (bytes > caller.models().capacity()) {
      throw new IllegalStateException(
          "The model of the clustering '%s' needs about %s of heap, and %s allows %s. Raise that setting in neo4j.conf."
              .formatted(
                  name,
                  ByteUnit.bytesToString(bytes),
                  PoolSettings.MODEL_CACHE_SIZE.name(),
                  ByteUnit.bytesToString(caller.models().capacity())));
    }
    WarmModel model = new WarmModel(clustering, batches::checkCancelled);
    caller.models().put(name, model, bytes);
    return model;
  }
}
