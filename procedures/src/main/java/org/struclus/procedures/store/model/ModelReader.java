package org.struclus.procedures.store.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.Catalog;

/** Loads what assignment needs from a stored clustering. */
public final class ModelReader {
  private ModelReader() {}

  /** A model, and the labelling that graphs must have for it. */
  public record Loaded(Model model, Labelling labelling) {}

  /** Reads the model below a clustering's node. Call it inside {@link Catalog#reading}. */
  public static Loaded read(Node clustering) {
    return read(clustering, () -> {});
  }

  /** Does the same, and asks now and then whether to go on. */
  public static Loaded read(Node clustering, Runnable cancellation) {
    try {
      Labelling labelling = RepresentativeReader.labelling(clustering);
      List<Cluster> clusters = new ArrayList<>();
      for (Node cluster : clusters(clustering)) {
        cancellation.run();
        clusters.add(cluster(cluster, labelling));
      }
      Model model =
          new Model(
              preset(NodeReads.required(clustering, Keys.PRESET, String.class)),
              NodeReads.required(clustering, Keys.COVERAGE_FLOOR, Double.class),
              NodeReads.required(clustering, Keys.RING_MARKS, Boolean.class),
              clusters);
      return new Loaded(model, labelling);
    } catch (IllegalArgumentException e) {
      throw damaged(clustering, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the nodes of all the clusters, by their ids. */
  public static List<Node> clusters(Node clustering) {
    List<Node> nodes = NodeReads.children(clustering, Types.HAS_CLUSTER);
    int expected = NodeReads.integer(clustering, Keys.CLUSTER_COUNT);
    if (nodes.size() != expected) {
      throw new IllegalArgumentException(
          "it has " + nodes.size() + " of its " + expected + " clusters");
    }
    Node[] byId = new Node[expected];
    for (Node node : nodes) {
      int id = NodeReads.integer(node, Keys.CLUSTER_ID);
      if (id < 0 || id >= expected || byId[id] != null) {
        throw new IllegalArgumentException("the cluster id " + id + " is repeated or out of range");
      }
      byId[id] = node;
    }
    return List.of(byId);
  }

  /** Returns the error for a clustering that a user's edit has broken. */
  public static IllegalStateException damaged(Node clustering, String how) {
    return new IllegalStateException(
        "The clustering '%s' is damaged: %s. Run struclus.cluster again."
            .formatted(clustering.getProperty(Keys.NAME), how));
  }

  private static Cluster cluster(Node cluster, Labelling labelling) {
    List<LabelledGraph> representatives =
        RepresentativeReader.of(cluster).stream()
            .map(node -> PatternNodes.read(node, labelling))
            .toList();
    if (representatives.isEmpty()) {
      throw new IllegalArgumentException("a cluster has no representative");
    }
    return new Cluster(representatives, NodeReads.integers(cluster, Keys.TIE_BREAK));
  }

  private static Preset preset(String key) {
    return Arrays.stream(Preset.values())
        .filter(preset -> preset.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the preset '" + key + "' is unknown"));
  }
}
