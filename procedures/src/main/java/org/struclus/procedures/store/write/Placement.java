package org.struclus.procedures.store.write;

import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.struclus.cluster.Assignment;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/**
 * A node, and where it belongs in a clustering.
 *
 * @param core its place in the clustering's tree of cores, or {@link CoreTree#NONE}
 */
public record Placement(Member member, Assignment assignment, int core) {
  /** Places a node in a clustering that has no tree. */
  public Placement(Member member, Assignment assignment) {
    this(member, assignment, CoreTree.NONE);
  }

  /** Writes a membership. The noise's have no properties. */
  static void link(Node member, Node group, Assignment to) {
    Relationship membership = member.createRelationshipTo(group, Types.IN_CLUSTER);
    if (!to.isNoise()) {
      membership.setProperty(Keys.COVERAGE, to.coverage());
      membership.setProperty(Keys.RANK, (long) to.representative());
    }
  }
}
