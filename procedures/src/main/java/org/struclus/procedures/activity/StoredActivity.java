package org.struclus.procedures.activity;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.struclus.activity.ActivityTally;
import org.struclus.activity.Assay;
import org.struclus.activity.GroupValues;
import org.struclus.cluster.Assignment;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Ranks the clusters of a stored clustering. Use it only inside {@code Catalog.reading}. */
public final class StoredActivity {
  private StoredActivity() {}

  public static List<ActivityRow> rank(Node clustering, Assay assay, Job job) {
    Map<Integer, Node> groups = new TreeMap<>();
    NodeReads.children(clustering, Types.HAS_CLUSTER)
        .forEach(cluster -> groups.put(NodeReads.integer(cluster, Keys.CLUSTER_ID), cluster));
    NodeReads.children(clustering, Types.HAS_NOISE)
        .forEach(noise -> groups.put(Assignment.NOISE, noise));
    long members = groups.values().stream().mapToLong(StoredActivity::size).sum();
    job.memory()
        .atLeast(
            new Need(
                members * ActivityTally.BYTES_PER_MEMBER
                    + groups.size() * ActivityTally.BYTES_PER_GROUP,
                "Ranking the activity of " + members + " members",
                "cluster fewer molecules"));

    job.progress().phase("reading", members);
    ActivityTally<Node> tally = new ActivityTally<>(assay, byId(clustering));
    groups.forEach((id, group) -> read(group, assay, tally.group(id), job));
    if (tally.isEmpty()) {
      MemberMeasurements.requireProperty(assay, clustering, job::checkCancelled);
    }

    job.progress().phase("testing");
    job.checkCancelled();
    return tally
        .rank("the clustering '" + clustering.getProperty(Keys.NAME) + "'")
        .bestFirst()
        .stream()
        .map(it -> ActivityRow.of(it, requireNonNull(groups.get(it.clusterId())), assay.better()))
        .toList();
  }

  private static void read(Node group, Assay assay, GroupValues<Node> values, Job job) {
    MemberMeasurements.visitWhile(
        group,
        member -> {
          job.checkCancelled();
          values.add(member, MemberMeasurements.of(assay, member));
          return true;
        });
    job.progress().advance(size(group));
  }

  private static int size(Node group) {
    return group.getDegree(Types.IN_CLUSTER, Direction.INCOMING);
  }

  private static Comparator<Node> byId(Node clustering) {
    SchemaMapping names = ReadScope.ofStored(clustering.getAllProperties()).mapping();
    return Comparator.comparing(
        node ->
            new Member(
                node.getElementId(),
                null,
                text(node, names.name(Term.DATASET)),
                text(node, names.name(Term.ID))),
        Member.ORDER.thenComparing(Member::elementId));
  }

  private static String text(Node node, String key) {
    try {
      return node.getProperty(key, "").toString();
    } catch (NotFoundException deletedMeanwhile) {
      return "";
    }
  }
}
