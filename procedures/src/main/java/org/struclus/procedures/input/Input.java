package org.struclus.procedures.input;

import java.util.List;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.store.Labelling;
import org.struclus.procedures.store.Member;

/**
 * The graphs of a run, ordered by dataset and id.
 *
 * @param members the nodes, one for each graph
 * @param problems the nodes that could not be read, in the same order
 */
public record Input(
    List<Member> members, List<LabelledGraph> graphs, Labelling labelling, List<Problem> problems) {

  /** Why a node was skipped. */
  public record Problem(Member member, String reason) {}
}
