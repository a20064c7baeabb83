package org.struclus.procedures.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import org.struclus.chemistry.Preparation;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.Mapping.Term;
import org.struclus.procedures.input.Input.Problem;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.MoleculeLabelling;
import org.struclus.procedures.store.PlainLabelling;

/** Finds the nodes that a configuration selects, and reads their graphs in parallel. */
public final class InputReader {
  private static final int BATCH = 250;

  // Shorter ids first, so that numeric ones come in their numeric order.
  private static final Comparator<Member> ORDER =
      Comparator.comparing(Member::dataset)
          .thenComparingInt(member -> member.id().length())
          .thenComparing(Member::id);

  private final Batches batches;
  private final ClusterConfig config;
  private final Label label;
  private final String datasetKey;
  private final String idKey;
  private final List<Member> members = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  private InputReader(Batches batches, ClusterConfig config) {
    this.batches = batches;
    this.config = config;
    label = Label.label(config.mapping().name(Term.NODE_LABEL));
    datasetKey = config.mapping().name(Term.DATASET);
    idKey = config.mapping().name(Term.ID);
  }

  /** Reads at least one graph, or throws an error that says why there is none. */
  public static Input read(Batches batches, ClusterConfig config) {
    InputReader reader = new InputReader(batches, config);
    return config.mapping().kind() == Schema.GRAPH ? reader.plainGraphs() : reader.molecules();
  }

  private Input molecules() {
    MoleculeLabelling labelling =
        new MoleculeLabelling(new Preparation(config.keepSalts(), config.hydrogens()));
    List<LabelledGraph> graphs =
        readAll(
            new MoleculeReader(config.source(), labelling.preparation(), config.mapping())::read);
    return new Input(members, graphs, labelling, problems);
  }

  private Input plainGraphs() {
    PlainGraphReader reader = new PlainGraphReader(config.mapping());
    List<LabelledGraph> graphs = readAll(reader::read);
    PlainLabelling labelling = reader.labelling();
    graphs.replaceAll(reader.renumberingTo(labelling));
    return new Input(members, graphs, labelling, problems);
  }

  private List<LabelledGraph> readAll(Function<Node, LabelledGraph> reader) {
    Selection selection = new Selection(config, batches);
    List<Outcome> outcomes =
        batches.readEach(
            selection.elementIds(),
            BATCH,
            (transaction, elementId) -> readOne(transaction, elementId, reader));
    outcomes.sort(Comparator.comparing(Outcome::member, ORDER));
    List<LabelledGraph> graphs = new ArrayList<>(outcomes.size());
    for (Outcome outcome : outcomes) {
      if (outcome.graph() == null) {
        problems.add(new Problem(outcome.member(), outcome.reason()));
      } else {
        members.add(outcome.member());
        graphs.add(outcome.graph());
      }
    }
    if (graphs.isEmpty()) {
      throw selection.unreadable(problems);
    }
    return graphs;
  }

  private Outcome readOne(
      Transaction transaction, String elementId, Function<Node, LabelledGraph> reader) {
    Member member = new Member(elementId, null, "", elementId);
    try {
      Node node = transaction.getNodeByElementId(elementId);
      String dataset =
          config.dataset() != null
              ? config.dataset()
              : Parts.text(node.getProperty(datasetKey, "")).intern();
      boolean labelled = config.nodes() == null || node.hasLabel(label);
      String id = Parts.text(node.getProperty(idKey, elementId));
      member = new Member(elementId, labelled ? label : anyLabel(node), dataset, id);
      if (!labelled && config.mapping().has(Term.NODE_LABEL)) {
        return new Outcome(member, null, "it does not have the label :" + label.name());
      }
      return new Outcome(member, reader.apply(node), "");
    } catch (NotFoundException e) {
      return new Outcome(member, null, "it was deleted or changed while it was being read");
    } catch (IllegalArgumentException e) {
      return new Outcome(member, null, String.valueOf(e.getMessage()));
    }
  }

  private static @Nullable Label anyLabel(Node node) {
    Iterator<Label> labels = node.getLabels().iterator();
    return labels.hasNext() ? labels.next() : null;
  }

  private record Outcome(Member member, @Nullable LabelledGraph graph, String reason) {}
}
