package org.struclus.procedures.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.config.Choices;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ConfigReader;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;

/** The nodes that a configuration selects, and the errors for when that leaves nothing to do. */
final class Selection {
  private final Schema schema;
  private final @Nullable String dataset;
  private final Batches batches;

  Selection(ClusterConfig config, Batches batches) {
    this.schema = config.schema();
    this.dataset = config.dataset();
    this.batches = batches;
  }

  List<String> elementIds() {
    return batches.read(
        transaction -> {
          List<String> ids = new ArrayList<>();
          forEach(
              dataset == null
                  ? transaction.findNodes(label(schema))
                  : transaction.findNodes(label(schema), Keys.DATASET, dataset),
              node -> ids.add(node.getElementId()));
          if (ids.isEmpty()) {
            throw new IllegalArgumentException(whyEmpty(transaction));
          }
          return ids;
        });
  }

  IllegalArgumentException unreadable(List<Input.Problem> problems) {
    Input.Problem first = problems.get(0);
    return new IllegalArgumentException(
        "None of the "
            + problems.size()
            + " "
            + plural(schema)
            + (dataset == null ? "" : " of the dataset '" + dataset + "'")
            + " could be read. The first is '"
            + first.member().id()
            + "': "
            + first.reason());
  }

  private String whyEmpty(Transaction transaction) {
    Schema other = schema == Schema.GRAPH ? Schema.MOLECULE : Schema.GRAPH;
    Set<String> ofOtherSchema = datasets(transaction, other);
    String useOther = "add schema: '" + ConfigReader.nameOf(other) + "' to the configuration.";
    if (dataset == null) {
      return "There are no "
          + plural(schema)
          + " to cluster: no node has the label :"
          + label(schema).name()
          + ". "
          + (ofOtherSchema.isEmpty()
              ? "Load some with struclus.import.file."
              : "To cluster the stored " + plural(other) + ", " + useOther);
    }
    if (ofOtherSchema.contains(dataset)) {
      return "The dataset '"
          + dataset
          + "' holds "
          + plural(other)
          + ", not "
          + plural(schema)
          + ": "
          + useOther;
    }
    Set<String> all = datasets(transaction, schema);
    all.addAll(ofOtherSchema);
    return "The dataset '"
        + dataset
        + "' is unknown or empty. "
        + Choices.among("datasets", dataset, all);
  }

  private Set<String> datasets(Transaction transaction, Schema of) {
    Set<String> names = new TreeSet<>();
    forEach(
        transaction.findNodes(label(of)),
        node -> {
          if (node.getProperty(Keys.DATASET, null) instanceof String name) {
            names.add(name);
          }
        });
    return names;
  }

  private void forEach(ResourceIterator<Node> nodes, Consumer<Node> action) {
    try (nodes) {
      while (nodes.hasNext()) {
        batches.checkCancelled();
        action.accept(nodes.next());
      }
    }
  }

  private static Label label(Schema schema) {
    return schema == Schema.GRAPH ? Labels.GRAPH : Labels.MOLECULE;
  }

  private static String plural(Schema schema) {
    return schema == Schema.GRAPH ? "plain graphs" : "molecules";
  }
}
