package org.struclus.procedures.activity;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.activity.Assay;
import org.struclus.activity.Measurement;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Reads an assay's property from members' nodes. */
public final class MemberMeasurements {
  private MemberMeasurements() {}

  public static Measurement of(Assay assay, Node member) {
    return assay.read(key -> member.getProperty(key, null));
  }

  /**
   * Refuses a property that no member has, not even in the noise. It stops at the first that has.
   */
  public static void requireProperty(Assay assay, Node clustering, Runnable cancellation) {
    Set<String> others = new HashSet<>();
    Predicate<Node> lacksIt =
        member -> {
          cancellation.run();
          member.getPropertyKeys().forEach(others::add);
          return !others.contains(assay.property());
        };
    for (Node group : NodeReads.children(clustering, Types.HAS_CLUSTER, Types.HAS_NOISE)) {
      if (!visitWhile(group, lacksIt)) {
        return;
      }
    }
    throw assay.missingFrom(String.valueOf(clustering.getProperty(Keys.NAME)), others);
  }

  /** Visits the members of a cluster or of the noise, and tells whether it reached their end. */
  static boolean visitWhile(Node group, Predicate<Node> visitor) {
    try (ResourceIterable<Relationship> memberships =
        group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        try {
          if (!visitor.test(membership.getStartNode())) {
            return false;
          }
        } catch (NotFoundException deletedMeanwhile) {
          // It is no longer a member.
        }
      }
    }
    return true;
  }
}
