package org.struclus.procedures.store;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.schema.RecordIds;

/**
 * The node of a molecule or plain graph in a run.
 *
 * @param label one of its labels, which tells it from a node that later takes its element id
 */
public record Member(String elementId, @Nullable Label label, String dataset, String id) {
  /** The element id of a member that is known not to be in the store. */
  public static final String NO_NODE = "";

  /** By dataset and id. */
  public static final Comparator<Member> ORDER =
      Comparator.comparing(Member::dataset).thenComparing(Member::id, RecordIds.ID_ORDER);

  /** Locks those of the members that exist. Any of them may be gone once its lock is had. */
  public static void lock(Transaction transaction, Stream<Member> members) {
    NodeReads.lockBeforeCommit(
        transaction, members.flatMap(member -> member.node(transaction).stream()));
  }

  /** Returns the node, unless it was deleted. */
  public Optional<Node> node(Transaction transaction) {
    return elementId.equals(NO_NODE)
        ? Optional.empty()
        : NodeReads.stillThere(transaction, elementId, label);
  }
}
