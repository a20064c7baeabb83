package org.struclus.procedures.hierarchy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Assignment;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.read.GraphRounds;
import org.struclus.procedures.read.InputCensus;
import org.struclus.procedures.read.MemberPages;
import org.struclus.procedures.read.MemberReader;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;

/**
 * The graphs of those members of a stored clustering that can be read now.
 *
 * @param members the node of each graph
 * @param assignments the membership of each graph
 */
record MemberGraphs(
    List<Member> members,
    List<LabelledGraph> graphs,
    List<Assignment> assignments,
    List<Problem> problems) {

  /** Reads them in parallel, with the clustering's own preparation and schema. */
  static MemberGraphs read(
      StoredClustering stored, Batches batches, Consumer<InputCensus> makeRoom) {
    List<StoredClustering.Membership> memberships = stored.memberships();
    // In the form that the search uses, so that it need not hold a copy of each.
    Function<Node, LabelledGraph> reader =
        MemberReader.graphs(stored.scope(), stored.labelling())
            .andThen(graph -> graph.withRingMarks(true).canonical());
    List<MemberReader.Batch<LabelledGraph>> read =
        new GraphRounds(
                batches,
                stored.scope(),
                memberships.stream().map(StoredClustering.Membership::elementId).toList())
            .read(reader, reader, makeRoom);
    MemberPages members = MemberPages.of(read);
    List<Assignment> assignments = new ArrayList<>(members.size());
    // Those that were read are in the order of all.
    Iterator<StoredClustering.Membership> all = memberships.iterator();
    for (Member member : members) {
      StoredClustering.Membership its = all.next();
      while (!its.elementId().equals(member.elementId())) {
        its = all.next();
      }
      assignments.add(its.assignment());
    }
    return new MemberGraphs(
        members,
        read.stream().flatMap(batch -> batch.values().stream()).toList(),
        assignments,
        GraphRounds.problems(read));
  }
}
