package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.Catalog;

/**
 * A stored clustering's model, ready to assign graphs on any number of threads. It outlives the
 * transaction that read it, so it knows the clustering's nodes only by their element ids.
 */
public final class CachedModel {
  private static final int IDLE_ASSIGNERS = 8;

  // The estimate's terms, counted from the arrays and objects that a model holds.
  /** An assigner's scratch space: mostly its table of features and its marks on the index. */
  private static final long PER_ASSIGNER = 128 << 10;

  /** A cluster's lists, its full profile and its element id. */
  private static final long PER_CLUSTER = 900;

  /** A representative's objects, its screen and its slots in the catalogue and the index. */
  private static final long PER_REPRESENTATIVE = 700;

  /** An atom or a bond of a representative: in its graph, its search plan and its SMARTS. */
  private static final long PER_ELEMENT = 24;

  // Element ids are used again, so it takes the time of writing to tell two clusterings apart.
  private static final String[] STAMP = {Keys.NAME, Keys.FORMAT_VERSION, Keys.CREATED_AT};

  private final String rootId;
  private final Map<String, Object> stamp;
  private final Model model;
  private final Labelling labelling;
  // The noise, and then the clusters by their ids.
  private final List<String> groupIds = new ArrayList<>();
  private final Set<String> groups;
  private final Queue<Model.Assigner> idle = new ArrayBlockingQueue<>(IDLE_ASSIGNERS);
  private final Map<LabelledGraph, String> smarts = new ConcurrentHashMap<>();

  /** Reads the model. Call it inside {@link Catalog#reading}. */
  CachedModel(Node clustering, Runnable cancellation) {
    ModelReader.Loaded loaded = ModelReader.read(clustering, cancellation);
    rootId = clustering.getElementId();
    stamp = clustering.getProperties(STAMP);
    model = loaded.model();
    labelling = loaded.labelling();
    List<Node> noise = NodeReads.children(clustering, Types.HAS_NOISE);
    if (noise.size() != 1) {
      throw ModelReader.damaged(clustering, "it has " + noise.size() + " :Noise nodes, not one");
    }
    groupIds.add(noise.get(0).getElementId());
    ModelReader.clusters(clustering).forEach(cluster -> groupIds.add(cluster.getElementId()));
    groups = Set.copyOf(groupIds);
  }

  /** Estimates the heap that a clustering's model takes, without reading its patterns. */
  public static long estimateBytes(Node clustering, Runnable cancellation) {
    long bytes = IDLE_ASSIGNERS * PER_ASSIGNER;
    for (Node cluster : NodeReads.children(clustering, Types.HAS_CLUSTER)) {
      cancellation.run();
      bytes += PER_CLUSTER;
      for (Node representative : NodeReads.children(cluster, Types.HAS_REPRESENTATIVE)) {
        bytes += PER_REPRESENTATIVE + PER_ELEMENT * NodeReads.integer(representative, Keys.SIZE, 0);
      }
    }
    return bytes;
  }

  /** Estimates the same for a model at hand. */
  public static long estimateBytes(Model model) {
    long bytes = IDLE_ASSIGNERS * PER_ASSIGNER;
    for (Cluster cluster : model.clusters()) {
      bytes += PER_CLUSTER;
      for (LabelledGraph representative : cluster.representatives()) {
        bytes += PER_REPRESENTATIVE + PER_ELEMENT * representative.size();
      }
    }
    return bytes;
  }

  public Labelling labelling() {
    return labelling;
  }

  /** Returns where a graph with this model's labelling belongs. */
  public Assignment assign(LabelledGraph graph) {
    Model.Assigner assigner = idle.poll();
    if (assigner == null) {
      assigner = model.assigner();
    }
    Assignment assignment = assigner.assign(graph);
    // Not after a failure, which may have left its scratch space in disorder.
    idle.offer(assigner);
    return assignment;
  }

  /** Returns the SMARTS of an assignment's representative, or null for noise and plain graphs. */
  public @Nullable String smarts(Assignment to) {
    return to.isNoise()
        ? null
        : smarts.computeIfAbsent(
            model.clusters().get(to.cluster()).representatives().get(to.representative()),
            pattern -> labelling.smarts(pattern, model.ringMarks()));
  }

  /** Returns a cluster's node, or the noise's for -1, unless it is no longer published. */
  public Optional<Node> group(Transaction transaction, int clusterId) {
    return NodeReads.stillThere(
        transaction,
        groupIds.get(clusterId + 1),
        clusterId == Assignment.NOISE ? Labels.NOISE : Labels.CLUSTER);
  }

  /** Returns whether a node is in one of the clusters or in the noise. */
  public boolean hasMember(Node node) {
    try (ResourceIterable<Relationship> memberships =
        node.getRelationships(Direction.OUTGOING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        if (groups.contains(membership.getEndNode().getElementId())) {
          return true;
        }
      }
      return false;
    }
  }

  /** Returns the clustering's node. */
  public Node root(Transaction transaction) {
    return transaction.getNodeByElementId(rootId);
  }

  /** Returns whether this is still the model of a published clustering. */
  boolean isCurrent(Transaction transaction) {
    try {
      Node root = root(transaction);
      return root.hasLabel(Labels.CLUSTERING) && root.getProperties(STAMP).equals(stamp);
    } catch (NotFoundException deleted) {
      return false;
    }
  }
}
