package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.store.CoreNodes;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * Reads the stored tree of cores of a clustering. Use it only inside {@code Catalog.reading}. A
 * clustering without a tree has no cores.
 */
public final class CoreReader {
  private final Node clustering;
  private final Node[] nodes;
  private final int[] parents;

  /** Finds the cores' nodes, but reads no pattern yet. Refuses a tree that has lost a part. */
  public CoreReader(Node clustering) {
    this.clustering = clustering;
    List<Node> found = CoreNodes.below(clustering);
    nodes = new Node[found.size()];
    parents = new int[found.size()];
    for (Node node : found) {
      long id = CoreNodes.idOf(node);
      if (id >= nodes.length || nodes[(int) id] != null) {
        throw damaged(clustering, "a core is missing or repeated");
      }
      nodes[(int) id] = node;
    }
    Arrays.fill(parents, CoreTree.NONE);
    for (int core = 0; core < nodes.length; core++) {
      for (Node child : CoreNodes.children(nodes[core], Long.MAX_VALUE)) {
        parents[(int) CoreNodes.idOf(child)] = core;
      }
    }
  }

  public int coreCount() {
    return nodes.length;
  }

  public Node node(int core) {
    return nodes[core];
  }

  /** Returns a core's name, or null in a clustering of plain graphs. */
  public @Nullable String name(int core) {
    return nodes[core].getProperty(Keys.NAME, null) instanceof String name ? name : null;
  }

  /** Returns the stored number of members at or below a core. */
  public int moleculeCount(int core) {
    return NodeReads.integer(nodes[core], Keys.MOLECULE_COUNT, 0);
  }

  /** Returns the core of a member or a representative in this tree, or {@link CoreTree#NONE}. */
  public int coreOf(Node node) {
    for (Node core : NodeReads.children(node, Types.IN_CORE, Types.IS_CORE)) {
      long id = CoreNodes.idOf(core);
      if (id >= 0 && id < nodes.length && nodes[(int) id].equals(core)) {
        return (int) id;
      }
    }
    return CoreTree.NONE;
  }

  /** Estimates the heap that {@link #tree} takes, once it has placed a graph. */
  public long treeBytes() {
    return CachedTree.estimateBytes(
        nodes.length,
        Arrays.stream(nodes).mapToLong(core -> NodeReads.integer(core, Keys.SIZE, 0)).sum());
  }

  /** Reads the patterns. */
  public CoreTree tree(Runnable cancellation) {
    try {
      List<LabelledGraph> patterns = new ArrayList<>(nodes.length);
      for (Node core : nodes) {
        cancellation.run();
        patterns.add(CorePatterns.read(core));
      }
      int[][] representatives =
          ModelReader.clusters(clustering).stream()
              .map(cluster -> RepresentativeReader.of(cluster).stream().mapToInt(this::coreOf))
              .map(IntStream::toArray)
              .toArray(int[][]::new);
      return new CoreTree(patterns, parents, representatives);
    } catch (IllegalArgumentException e) {
      throw damaged(clustering, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the error for a tree that a user's edit has broken. */
  static IllegalStateException damaged(Node clustering, String how) {
    return new IllegalStateException(
        "The tree of cores of '%s' is damaged: %s. Run struclus.hierarchy again."
            .formatted(clustering.getProperty(Keys.NAME), how));
  }
}
