package org.struclus.procedures.store.model;

import java.util.Optional;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.ByteUnit;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.runtime.PluginSettings;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.Catalog;

/** The models of the published clusterings, from the cache where it has them. */
public final class PublishedModels {
  private final Job job;
  private final Batches batches;

  /** Takes batches that read in transactions of their own, so that nothing uncommitted is kept. */
  public PublishedModels(Batches batches) {
    this.job = batches.job();
    this.batches = batches;
  }

  /**
   * Returns the model that is published under a name.
   *
   * <p>For a cached model this reads one node in the given transaction, and takes no lock. The
   * model is whole in any case, and a caller that writes as it goes could wait for a switch that
   * waits for it.
   */
  public CachedModel get(String name, Transaction transaction) {
    return cached(name, transaction).orElseGet(() -> load(name));
  }

  /**
   * Returns a clustering's tree of cores, if it has one. Call it as the only writer of the name.
   */
  public Optional<CachedTree> tree(String name, CachedModel model) {
    return new Catalog(batches)
        .reading(
            transaction ->
                Optional.of(model.root(transaction))
                    .filter(root -> root.hasRelationship(Direction.OUTGOING, Types.HAS_CORE))
                    .map(root -> tree(name, root)));
  }

  private CachedTree tree(String name, Node clustering) {
    Optional<CachedTree> kept = job.models().get(name, CachedTree.class);
    if (kept.isPresent() && kept.get().isCurrent(clustering)) {
      return kept.get();
    }
    CoreReader reader = new CoreReader(clustering);
    long bytes = reader.treeBytes();
    job.memory().atLeast(new Need(bytes, "Reading the cores of '" + name + "'", "try again later"));
    CachedTree tree = new CachedTree(clustering, reader, batches::checkCancelled);
    // A larger one would only drive out the model, which every call needs.
    if (bytes + CachedModel.estimateBytes(clustering, batches::checkCancelled)
        <= job.models().capacity()) {
      job.models().put(name, tree, bytes);
    }
    return tree;
  }

  private Optional<CachedModel> cached(String name, Transaction transaction) {
    return job.models().get(name, CachedModel.class).filter(model -> model.isCurrent(transaction));
  }

  // Under a lock, or many calls that arrive together would each hold a copy.
  private CachedModel load(String name) {
    return job.exclusively(
        "model " + name,
        () ->
            new Catalog(batches)
                .reading(
                    transaction ->
                        cached(name, transaction).orElseGet(() -> read(name, transaction))));
  }

  private CachedModel read(String name, Transaction transaction) {
    Node clustering = Catalog.get(transaction, name);
    long bytes = CachedModel.estimateBytes(clustering, batches::checkCancelled);
    if (bytes > job.models().capacity()) {
      throw new IllegalStateException(
          "The model of the clustering '%s' needs about %s of heap, and %s allows %s. Raise that setting in neo4j.conf."
              .formatted(
                  name,
                  ByteUnit.bytesToString(bytes),
                  PluginSettings.MODEL_CACHE_SIZE.name(),
                  ByteUnit.bytesToString(job.models().capacity())));
    }
    job.memory().atLeast(new Need(bytes, "Reading the model of '" + name + "'", "try again later"));
    CachedModel model = new CachedModel(clustering, batches::checkCancelled);
    job.models().put(name, model, bytes);
    return model;
  }
}
