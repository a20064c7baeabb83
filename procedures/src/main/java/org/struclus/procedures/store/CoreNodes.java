package org.struclus.procedures.store;

import java.util.ArrayList;
import java.util.List;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Steps down a stored tree of cores, whatever its labels are at the moment. */
public final class CoreNodes {
  private CoreNodes() {}

  /** Returns all cores below a clustering's node or a hidden root, each after its parent. */
  public static List<Node> below(Node top) {
    List<Node> cores = new ArrayList<>(children(top, Long.MAX_VALUE));
    for (int next = 0; next < cores.size(); next++) {
      cores.addAll(children(cores.get(next), Long.MAX_VALUE));
    }
    return cores;
  }

  /**
   * Returns some of the cores directly below a node. A child's id is above its parent's, so a
   * user's own HAS_CORE leads neither in a circle nor to a node of theirs.
   */
  public static List<Node> children(Node parent, long most) {
    long id = idOf(parent);
    try (ResourceIterable<Relationship> all =
        parent.getRelationships(Direction.OUTGOING, Types.HAS_CORE)) {
      return all.stream()
          .map(Relationship::getEndNode)
          .filter(child -> idOf(child) > id)
          .limit(most)
          .toList();
    }
  }

  /** Returns a core's id, or -1 for any other node. */
  public static long idOf(Node node) {
    return node.getProperty(Keys.CORE_ID, null) instanceof Number id ? id.longValue() : -1;
  }
}
