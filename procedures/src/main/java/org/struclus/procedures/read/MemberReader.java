package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;

/** Makes something of each of a list of nodes, in parallel, and notes why where it cannot. */
public final class MemberReader {
  private static final int BATCH = 250;

  private final Batches batches;
  private final ReadScope scope;
  private final Label label;
  private final String datasetKey;
  private final String idKey;

  /**
   * What became of some of the nodes.
   *
   * @param values one for each member
   */
  public record Batch<T>(MemberPages.Page members, List<T> values, List<Problem> problems) {}

  public MemberReader(Batches batches, ReadScope scope) {
    this.batches = batches;
    this.scope = scope;
    label = Label.label(scope.mapping().name(Term.NODE_LABEL));
    datasetKey = scope.mapping().name(Term.DATASET);
    idKey = scope.mapping().name(Term.ID);
  }

  /** Returns a reader of graphs as a stored clustering labels them. Safe on any thread. */
  public static Function<Node, LabelledGraph> graphs(ReadScope scope, Labelling labelling) {
    if (labelling instanceof MoleculeLabelling molecules) {
      return new MoleculeReader(scope.source(), molecules.preparation(), scope.mapping())::read;
    }
    PlainGraphReader graphs = new PlainGraphReader(scope.mapping());
    return node -> graphs.read(node, (PlainLabelling) labelling);
  }

  /** Applies the reader, which refuses a node by throwing IllegalArgumentException. */
  public <T> List<Batch<T>> read(List<String> elementIds, Function<Node, T> reader) {
    return batches.readBatches(
        elementIds, BATCH, (transaction, some) -> readBatch(transaction, some, reader));
  }

  private <T> Batch<T> readBatch(
      Transaction transaction, List<String> elementIds, Function<Node, T> reader) {
    List<Member> members = new ArrayList<>(elementIds.size());
    List<T> values = new ArrayList<>(elementIds.size());
    List<Problem> problems = new ArrayList<>();
    for (String elementId : elementIds) {
      batches.checkCancelled();
      Member member = new Member(elementId, null, "", elementId);
      try {
        Node node = transaction.getNodeByElementId(elementId);
        member = member(node, elementId);
        if (scope.mapping().has(Term.NODE_LABEL) && !label.equals(member.label())) {
          throw new IllegalArgumentException("it does not have the label :" + label.name());
        }
        values.add(reader.apply(node));
        members.add(member);
      } catch (NotFoundException e) {
        problems.add(new Problem(member, "it was deleted or changed while it was being read"));
      } catch (IllegalArgumentException e) {
        problems.add(new Problem(member, String.valueOf(e.getMessage())));
      }
    }
    return new Batch<>(new MemberPages.Page(members), values, problems);
  }

  private Member member(Node node, String elementId) {
    return new Member(
        elementId,
        scope.nodes() == null || node.hasLabel(label) ? label : anyLabel(node),
        scope.dataset() != null
            ? scope.dataset()
            : SubgraphReader.text(node.getProperty(datasetKey, "")),
        SubgraphReader.text(node.getProperty(idKey, elementId)));
  }

  private static @Nullable Label anyLabel(Node node) {
    Iterator<Label> labels = node.getLabels().iterator();
    return labels.hasNext() ? labels.next() : null;
  }
}
