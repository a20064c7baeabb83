package org.struclus.procedures.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Loads what assignment needs from a stored clustering. */
public final class ModelReader {
  private ModelReader() {}

  /** A model, and the labelling that graphs must have for it. */
  public record Loaded(Model model, Labelling labelling) {}

  /** Reads the model below a clustering's node. Call it inside {@link Catalog#reading}. */
  public static Loaded read(Node clustering) {
    try {
      Labelling labelling =
          clustering.hasProperty(Keys.VERTEX_LABELS)
              ? PlainLabelling.read(clustering)
              : MoleculeLabelling.read(clustering);
      List<Node> nodes = Nodes.children(clustering, Types.HAS_CLUSTER);
      int expected = Nodes.integer(clustering, Keys.CLUSTER_COUNT);
      if (nodes.size() != expected) {
        throw new IllegalArgumentException(
            "it has " + nodes.size() + " of its " + expected + " clusters");
      }
      nodes.sort(Comparator.comparingInt(cluster -> Nodes.integer(cluster, Keys.CLUSTER_ID)));
      Model model =
          new Model(
              preset(Nodes.required(clustering, Keys.PRESET, String.class)),
              Nodes.required(clustering, Keys.COVERAGE_FLOOR, Double.class),
              Nodes.required(clustering, Keys.RING_MARKS, Boolean.class),
              nodes.stream().map(cluster -> cluster(cluster, labelling)).toList());
      return new Loaded(model, labelling);
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "The clustering '"
              + clustering.getProperty(Keys.NAME)
              + "' is damaged: "
              + e.getMessage()
              + ". Run struclus.cluster again.");
    }
  }

  private static Cluster cluster(Node cluster, Labelling labelling) {
    List<LabelledGraph> representatives =
        Nodes.outgoing(cluster, Types.HAS_REPRESENTATIVE).stream()
            .sorted(Comparator.comparingInt(has -> Nodes.integer(has, Keys.RANK)))
            .map(has -> Patterns.read(has.getEndNode(), labelling))
            .toList();
    if (representatives.isEmpty()) {
      throw new IllegalArgumentException("a cluster has no representative");
    }
    return new Cluster(representatives, Nodes.required(cluster, Keys.TIE_BREAK, int[].class));
  }

  private static Preset preset(String key) {
    return Arrays.stream(Preset.values())
        .filter(preset -> preset.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the preset '" + key + "' is unknown"));
  }
}
