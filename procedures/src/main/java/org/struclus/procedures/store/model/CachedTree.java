package org.struclus.procedures.store.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.store.CoreNodes;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * A stored tree of cores, ready to place graphs on any number of threads. Like {@link CachedModel},
 * it knows its nodes only by their element ids.
 */
public final class CachedTree {
  private static final int IDLE_PLACERS = 8;

  /** A placer's matcher, with its marks on the index. */
  private static final long PER_PLACER = 128 << 10;

  /** A core's objects, its element id and its slots in the index. */
  private static final long PER_CORE = 700;

  /** A vertex or an edge of a core, in its graph and its search plan. */
  private static final long PER_ELEMENT = 24;

  private final String rootId;
  private final Optional<Object> stamp;
  private final CoreTree tree;
  private final List<String> coreIds;
  private final Queue<CoreTree.Placer> idle = new ArrayBlockingQueue<>(IDLE_PLACERS);

  CachedTree(Node clustering, CoreReader reader, Runnable cancellation) {
    rootId = clustering.getElementId();
    stamp = stampOf(clustering);
    tree = reader.tree(cancellation);
    coreIds =
        IntStream.range(0, tree.coreCount())
            .mapToObj(id -> reader.node(id).getElementId())
            .toList();
  }

  /** Estimates the heap for so many cores, with so many vertices and edges in all. */
  public static long estimateBytes(long cores, long elements) {
    return IDLE_PLACERS * PER_PLACER + cores * PER_CORE + elements * PER_ELEMENT;
  }

  public CoreTree tree() {
    return tree;
  }

  /** Returns the core of a graph that the clustering has assigned, or {@link CoreTree#NONE}. */
  public int place(LabelledGraph graph, Assignment assignment) {
    CoreTree.Placer placer = Objects.requireNonNullElseGet(idle.poll(), tree::placer);
    int core = placer.place(graph, assignment);
    // Not after a failure, which may have left its scratch space in disorder.
    idle.offer(placer);
    return core;
  }

  /** Returns a core's node, or refuses the tree if a user has deleted that. */
  public Node node(Transaction transaction, int core) {
    Node clustering = transaction.getNodeByElementId(rootId);
    return NodeReads.stillThere(transaction, coreIds.get(core), Labels.CORE)
        .filter(node -> CoreNodes.idOf(node) == core)
        .orElseThrow(() -> CoreReader.damaged(clustering, "the core " + core + " is gone"));
  }

  /** Returns the id of a node in this tree, or {@link CoreTree#NONE} if it is no part of it. */
  public int idOf(Node node) {
    long id = CoreNodes.idOf(node);
    return id >= 0 && id < coreIds.size() && coreIds.get((int) id).equals(node.getElementId())
        ? (int) id
        : CoreTree.NONE;
  }

  /** Returns whether this is still the tree of a clustering. */
  boolean isCurrent(Node clustering) {
    return clustering.getElementId().equals(rootId) && stampOf(clustering).equals(stamp);
  }

  // Element ids are used again, so it takes the time of writing to tell two trees apart.
  private static Optional<Object> stampOf(Node clustering) {
    try (ResourceIterable<Relationship> roots =
        clustering.getRelationships(Direction.OUTGOING, Types.HAS_CORE)) {
      return roots.stream().findFirst().map(has -> has.getProperty(Keys.CREATED_AT, ""));
    }
  }
}
