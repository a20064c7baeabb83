package org.struclus.procedures.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.config.ConfigReader;
import org.struclus.config.Suggestions;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;

/** The nodes that a configuration selects, and the errors for when that leaves nothing to do. */
public final class NodeSelection {
  private static final int IDS_RESERVED_AT_ONCE = 10_000;
  private static final long BYTES_PER_ID = 40;

  private final ReadScope scope;
  private final SchemaMapping mapping;
  private final Schema schema;
  private final @Nullable String dataset;
  private final Batches batches;

  public NodeSelection(ReadScope scope, Batches batches) {
    this.scope = scope;
    this.mapping = scope.mapping();
    this.schema = mapping.kind();
    this.dataset = scope.dataset();
    this.batches = batches;
  }

  List<String> elementIds() {
    return batches.read(
        transaction ->
            surveyed(
                transaction,
                scope.nodes() != null ? scope.nodes() : find(transaction, node -> true)));
  }

  /**
   * Returns those of the selected nodes that pass a test, which may be none.
   *
   * @param survey whether to compare the mapping with them
   */
  public List<String> elementIds(Predicate<Node> wanted, boolean survey) {
    return batches.read(
        transaction -> {
          List<String> ids =
              scope.nodes() != null
                  ? among(transaction, scope.nodes(), wanted)
                  : find(transaction, wanted);
          return survey && !ids.isEmpty() ? surveyed(transaction, ids) : ids;
        });
  }

  private List<String> surveyed(Transaction transaction, List<String> ids) {
    if (mapping.own()) {
      new SchemaCheck(mapping).check(transaction, ids, scope.source(), batches::checkCancelled);
    }
    return ids;
  }

  private List<String> among(Transaction transaction, List<String> listed, Predicate<Node> wanted) {
    Set<String> ids = new LinkedHashSet<>();
    for (String id : listed) {
      batches.checkCancelled();
      try {
        Node node = transaction.getNodeByElementId(id);
        if (wanted.test(node)) {
          ids.add(node.getElementId());
        }
      } catch (NotFoundException | IllegalArgumentException unreadable) {
        // Reading reports such a node.
        ids.add(id);
      }
    }
    return List.copyOf(ids);
  }

  private List<String> find(Transaction transaction, Predicate<Node> wanted) {
    Label label = Label.label(mapping.name(Term.NODE_LABEL));
    List<String> ids = new PackedStrings();
    ResourceIterator<Node> nodes =
        dataset == null
            ? transaction.findNodes(label)
            : transaction.findNodes(label, mapping.name(Term.DATASET), dataset);
    if (!nodes.hasNext()) {
      nodes.close();
      throw new IllegalArgumentException(
          mapping.own() ? whyUnmatched(transaction, label) : whyEmpty(transaction));
    }
    forEach(
        nodes,
        node -> {
          try {
            if (wanted.test(node)) {
              makeRoom(ids.size());
              ids.add(node.getElementId());
            }
          } catch (NotFoundException deleted) {
            // It is no longer part of the selection.
          }
        });
    return ids;
  }

  private void makeRoom(int ids) {
    if (ids % IDS_RESERVED_AT_ONCE == 0) {
      batches
          .job()
          .memory()
          .atLeast(
              new Need(
                  BYTES_PER_ID * (ids + IDS_RESERVED_AT_ONCE),
                  "Listing more than " + ids + " nodes",
                  "select fewer, by `dataset`"));
    }
  }

  IllegalArgumentException unreadable(List<RunInput.Problem> problems) {
    RunInput.Problem first = problems.get(0);
    return new IllegalArgumentException(
        "None of the "
            + problems.size()
            + " "
            + plural(schema)
            + (dataset == null ? "" : " of the dataset '" + dataset + "'")
            + " could be read. The first is '"
            + first.member().id()
            + "': "
            + first.reason()
            + (mapping.own() || scope.nodes() != null
                ? ". " + batches.read(transaction -> whyUnreadable(transaction, problems))
                : ""));
  }

  private String whyUnreadable(Transaction transaction, List<RunInput.Problem> problems) {
    Label label = problems.get(0).member().label();
    if (!mapping.own() && label != null && label.name().equals(label(other()).name())) {
      return "These are " + plural(other()) + ": " + useOther();
    }
    return new SchemaCheck(mapping)
        .describe(transaction, problems.stream().map(problem -> problem.member().elementId()));
  }

  private String whyUnmatched(Transaction transaction, Label label) {
    Set<String> labels = labelsInUse(transaction);
    if (dataset == null || !labels.contains(label.name())) {
      return "The `schema` matches no node. Looked for the label '%s' (`nodeLabel`). %s"
          .formatted(label.name(), Suggestions.among("labels", label.name(), labels));
    }
    String key = mapping.name(Term.DATASET);
    return "No :%s node has '%s' as its `%s` (`datasetProperty`). %s"
        .formatted(
            label.name(),
            dataset,
            key,
            Suggestions.among("datasets", dataset, datasets(transaction, label, key)));
  }

  private static Set<String> labelsInUse(Transaction transaction) {
    Set<String> labels = new TreeSet<>();
    transaction.getAllLabelsInUse().forEach(label -> labels.add(label.name()));
    return labels;
  }

  private Schema other() {
    return schema == Schema.GRAPH ? Schema.MOLECULE : Schema.GRAPH;
  }

  private String useOther() {
    return "add schema: '" + ConfigReader.nameOf(other()) + "' to the configuration.";
  }

  private String whyEmpty(Transaction transaction) {
    Schema other = other();
    Set<String> ofOtherSchema = datasets(transaction, other);
    String useOther = useOther();
    if (dataset == null) {
      return "There are no "
          + plural(schema)
          + " to cluster: no node has the label :"
          + label(schema).name()
          + ". "
          + (ofOtherSchema.isEmpty()
              ? "Load some with struclus.import.file, or name your own labels in `schema`."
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
        + Suggestions.among("datasets", dataset, all);
  }

  private Set<String> datasets(Transaction transaction, Schema of) {
    return datasets(transaction, label(of), Keys.DATASET);
  }

  private Set<String> datasets(Transaction transaction, Label label, String key) {
    Set<String> names = new TreeSet<>();
    forEach(
        transaction.findNodes(label),
        node -> {
          if (node.getProperty(key, null) instanceof String name) {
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
