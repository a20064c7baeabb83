package org.struclus.procedures.store.catalog;

import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.CoreNodes;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * The size of the one transaction that shows a clustering and hides another.
 *
 * <p>Queries find clusters and representatives by their labels, so those must change at once. The
 * vertices of patterns are many times more, and mean nothing without their representative. They
 * take part only while they are few. Otherwise they have their labels from when they are written
 * until they are deleted.
 *
 * @param heads the clustering, its clusters, its noise, its representatives and its cores
 */
public record LabelSwitch(long heads, long vertices) {
  public static final LabelSwitch NOTHING = new LabelSwitch(0, 0);

  // What Neo4j holds for a relabelled node while it commits: its state, record and command.
  private static final long BYTES_PER_NODE = 1_000;

  /** How far down from the root the labels change. */
  enum Depth {
    ROOT,
    REPRESENTATIVES,
    VERTICES
  }

  /** Counts a stored clustering. */
  static LabelSwitch of(Node root) {
    long heads = 1L + CoreNodes.below(root).size();
    long vertices = 0;
    for (Node group : NodeReads.children(root, Types.HAS_CLUSTER, Types.HAS_NOISE)) {
      heads++;
      for (Node representative : NodeReads.children(group, Types.HAS_REPRESENTATIVE)) {
        heads++;
        vertices +=
            representative.getDegree(Direction.OUTGOING)
                - representative.getDegree(Types.IS_CORE, Direction.OUTGOING);
      }
    }
    return new LabelSwitch(heads, vertices);
  }

  /** Counts the clustering that a model will be written as. */
  static LabelSwitch of(Model model) {
    long heads = 2;
    long vertices = 0;
    for (Cluster cluster : model.clusters()) {
      heads += 1 + cluster.representatives().size();
      vertices += cluster.representatives().stream().mapToLong(LabelledGraph::vertexCount).sum();
    }
    return new LabelSwitch(heads, vertices);
  }

  /** Counts the cores that a tree will be written as. */
  static LabelSwitch of(CoreTree tree) {
    return ofCores(tree.coreCount(), tree.rootCount());
  }

  /** Counts the stored cores of a clustering that stays. */
  public static LabelSwitch ofCores(Node root) {
    return ofCores(
        CoreNodes.below(root).size(), root.getDegree(Types.HAS_CORE, Direction.OUTGOING));
  }

  // A root changes its parent, which costs about as much as two more labels.
  private static LabelSwitch ofCores(long cores, long roots) {
    return new LabelSwitch(cores + 2 * roots, 0);
  }

  LabelSwitch plus(LabelSwitch other) {
    return new LabelSwitch(heads + other.heads, vertices + other.vertices);
  }

  /** A user who is limited to certain labels could not see vertices that have none. */
  Depth depth(Job job) {
    return (heads + vertices) * BYTES_PER_NODE <= job.largestBatchBytes() && job.seesAllNodes()
        ? Depth.VERTICES
        : Depth.REPRESENTATIVES;
  }

  /** Returns the heap without which the switch cannot be made. */
  public long bytes() {
    return heads * BYTES_PER_NODE;
  }

  Need need(String name, String remedy) {
    return new Need(
        bytes(),
        "Switching the labels of %d nodes of '%s' in one transaction".formatted(heads, name),
        remedy);
  }
}
