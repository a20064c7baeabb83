package org.struclus.procedures.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.struclus.procedures.store.Labelling;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.MoleculeLabelling;
import org.struclus.procedures.store.PlainLabelling;

/** Finds the nodes that a configuration selects, and reads their graphs in parallel. */
public final class InputReader {
  private static final int BATCH = 250;

  private final Batches batches;
  private final ClusterConfig config;
  private final Selection selection;
  private final Label label;
  private final String datasetKey;
  private final String idKey;

  private InputReader(Batches batches, ClusterConfig config) {
    this.batches = batches;
    this.config = config;
    selection = new Selection(config, batches);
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
    MoleculeReader reader =
        new MoleculeReader(config.source(), labelling.preparation(), config.mapping());
    return join(readAll(node -> config.parameters().prepare(reader.read(node))), labelling);
  }

  private Input plainGraphs() {
    PlainGraphReader reader = new PlainGraphReader(config.mapping());
    List<Batch> read = readAll(reader::read);
    PlainLabelling labelling = reader.labelling();
    UnaryOperator<LabelledGraph> renumbering = reader.renumberingTo(labelling);
    batches.forEach(
        read,
        batch ->
            batch
                .graphs()
                .replaceAll(graph -> config.parameters().prepare(renumbering.apply(graph))));
    return join(read, labelling);
  }

  private List<Batch> readAll(Function<Node, LabelledGraph> reader) {
    return batches.readBatches(
        selection.elementIds(),
        BATCH,
        (transaction, elementIds) -> readBatch(transaction, elementIds, reader));
  }

  private Batch readBatch(
      Transaction transaction, List<String> elementIds, Function<Node, LabelledGraph> reader) {
    List<Member> members = new ArrayList<>(elementIds.size());
    List<LabelledGraph> graphs = new ArrayList<>(elementIds.size());
    List<Problem> problems = new ArrayList<>();
    for (String elementId : elementIds) {
      batches.checkCancelled();
      Member member = new Member(elementId, null, "", elementId);
      try {
        Node node = transaction.getNodeByElementId(elementId);
        member = member(node, elementId);
        if (config.mapping().has(Term.NODE_LABEL) && !label.equals(member.label())) {
          throw new IllegalArgumentException("it does not have the label :" + label.name());
        }
        graphs.add(reader.apply(node));
        members.add(member);
      } catch (NotFoundException e) {
        problems.add(new Problem(member, "it was deleted or changed while it was being read"));
      } catch (IllegalArgumentException e) {
        problems.add(new Problem(member, String.valueOf(e.getMessage())));
      }
    }
    return new Batch(new Members.Page(members), graphs, problems);
  }

  private Member member(Node node, String elementId) {
    return new Member(
        elementId,
        config.nodes() == null || node.hasLabel(label) ? label : anyLabel(node),
        config.dataset() != null ? config.dataset() : Parts.text(node.getProperty(datasetKey, "")),
        Parts.text(node.getProperty(idKey, elementId)));
  }

  private Input join(List<Batch> read, Labelling labelling) {
    Members members = new Members(read.stream().map(Batch::members).toList());
    List<LabelledGraph> graphs = new ArrayList<>(members.size());
    List<Problem> problems = new ArrayList<>();
    for (Batch batch : read) {
      graphs.addAll(batch.graphs());
      problems.addAll(batch.problems());
    }
    problems.sort(Comparator.comparing(Problem::member, Member.ORDER));
    if (graphs.isEmpty()) {
      throw selection.unreadable(problems);
    }
    return new Input(members, graphs, labelling, problems);
  }

  private static @Nullable Label anyLabel(Node node) {
    Iterator<Label> labels = node.getLabels().iterator();
    return labels.hasNext() ? labels.next() : null;
  }

  private record Batch(Members.Page members, List<LabelledGraph> graphs, List<Problem> problems) {}
}
