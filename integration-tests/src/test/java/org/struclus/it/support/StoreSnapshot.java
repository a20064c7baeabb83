package org.struclus.it.support;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionIdStore;

/** What tells that a call left a database as it was. */
public final class StoreSnapshot {
  private StoreSnapshot() {}

  /** Returns the number of the last commit, which also counts a write that was taken back. */
  public static long lastCommit(GraphDatabaseService database) {
    return ((GraphDatabaseAPI) database)
        .getDependencyResolver()
        .resolveDependency(TransactionIdStore.class)
        .getLastCommittedTransactionId();
  }

  /** Returns all property keys, whether or not they are in use. */
  public static Set<String> propertyKeys(GraphDatabaseService database) {
    return database.executeTransactionally(
        "CALL db.propertyKeys()",
        Map.of(),
        rows -> rows.<String>columnAs("propertyKey").stream().collect(Collectors.toSet()));
  }
}
