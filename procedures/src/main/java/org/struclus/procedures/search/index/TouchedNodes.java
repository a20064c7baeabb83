package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Iterator;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.storageengine.api.txstate.NodeState;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.neo4j.storageengine.api.txstate.RelationshipState;

/** The nodes whose labels, properties or relationships a transaction has changed. */
public final class TouchedNodes {
  private TouchedNodes() {}

  /**
   * Returns their ids, some of them repeatedly. It stops early once it has more than the given
   * number. The transaction must have changes.
   */
  public static LongList of(KernelTransaction transaction, int most) {
    ReadableTransactionState state = ((TxStateHolder) transaction).txState();
    LongList ids = new LongArrayList();
    var deleted = state.addedAndRemovedNodes().getRemoved().longIterator();
    while (ids.size() <= most && deleted.hasNext()) {
      ids.add(deleted.next());
    }
    // These include both ends of a relationship that was created or deleted.
    Iterator<NodeState> nodes = state.modifiedNodes().iterator();
    while (ids.size() <= most && nodes.hasNext()) {
      ids.add(nodes.next().getId());
    }
    Iterator<RelationshipState> edited = state.modifiedRelationships().iterator();
    while (ids.size() <= most && edited.hasNext()) {
      edited
          .next()
          .accept(
              (relationship, type, start, end) -> {
                ids.add(start);
                ids.add(end);
              });
    }
    return ids;
  }
}
