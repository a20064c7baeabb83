package org.struclus.procedures.search;

import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.read.NodeSelection;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.search.index.MoleculeLookup;
import org.struclus.procedures.search.index.SearchJobs;
import org.struclus.procedures.search.index.SearchScope;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;

/** Refuses a scope in which the caller sees no molecules, as a clustering would. */
final class ScopeCheck {
  private ScopeCheck() {}

  /**
   * Returns whether there are molecules. Only a database without any is no error.
   *
   * @param survey whether to compare a user's own schema with all its nodes
   */
  static boolean findsMolecules(
      SearchScope scope, Transaction transaction, SearchJobs jobs, boolean survey) {
    boolean own = scope.mapping().own();
    String dataset = scope.dataset();
    if (any(new MoleculeLookup(scope).findAll(transaction))) {
      if (!own || !survey) {
        return true;
      }
    } else if (!own) {
      if (any(
          dataset == null
              ? transaction.findNodes(Labels.GRAPH)
              : transaction.findNodes(Labels.GRAPH, Keys.DATASET, dataset))) {
        throw new IllegalArgumentException(
            (dataset == null ? "The database" : "The dataset '" + dataset + "'")
                + " holds plain graphs, and only molecules can be searched.");
      } else if (dataset == null) {
        return false;
      }
    }
    try (Job job = jobs.brief()) {
      ReadScope selected = new ReadScope(dataset, null, scope.mapping(), scope.source());
      return !new NodeSelection(selected, new Batches(job, transaction))
          .elementIds(node -> true, true)
          .isEmpty();
    }
  }

  private static boolean any(ResourceIterator<Node> nodes) {
    try (nodes) {
      return nodes.hasNext();
    }
  }
}
