package org.struclus.procedures.read;

import java.util.List;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.store.Member;

/**
 * The graphs of a run, in the form that the run holds them and the order that the store gave.
 *
 * @param members the nodes, one for each graph
 * @param problems the nodes that could not be read, ordered by dataset and id
 */
public record RunInput(
    List<Member> members, List<LabelledGraph> graphs, Labelling labelling, List<Problem> problems) {

  /** Why a node was skipped. */
  public record Problem(Member member, String reason) {}
}
