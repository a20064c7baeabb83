package org.struclus.procedures.inspect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Quality;
import org.struclus.config.Suggestions;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;

/** Scores a stored clustering against a property of its members. */
public final class Evaluation {
  private static final int NOISE = Assignment.NOISE;
  // Enough for a property that puts each member in a class of its own.
  private static final long BYTES_PER_MEMBER = 200;

  private final String property;
  private final Runnable cancellation;
  // As keys, Neo4j's values are equal when Cypher says so: 1 and 1.0, or two equal lists.
  private final Map<Value, Integer> classNumbers =
      new HashMap<>(Map.of(Values.of(NOISE), NOISE, Values.of("-1"), NOISE));
  private final IntArrayList classes = new IntArrayList();
  private final IntArrayList clusters = new IntArrayList();
  private final Set<String> otherProperties = new TreeSet<>();
  private long missing;

  /** The result of {@code struclus.evaluate}. */
  public record Row(double nvi, double fm, double purity, long evaluated, long missing) {}

  private Evaluation(String property, Runnable cancellation) {
    this.property = property;
    this.cancellation = cancellation;
  }

  public static Row of(Node clustering, String property, Job job) {
    int members = NodeReads.integer(clustering, Keys.MOLECULE_COUNT, 0);
    job.memory()
        .atLeast(
            new Need(
                members * BYTES_PER_MEMBER,
                "Scoring " + members + " members",
                "score an export of them"));
    job.progress().phase("scoring");
    Evaluation evaluation = new Evaluation(property, job::checkCancelled);
    for (Node cluster : NodeReads.children(clustering, Types.HAS_CLUSTER)) {
      evaluation.addMembers(cluster, NodeReads.integer(cluster, Keys.CLUSTER_ID));
    }
    for (Node noise : NodeReads.children(clustering, Types.HAS_NOISE)) {
      evaluation.addMembers(noise, NOISE);
    }
    return evaluation.score(clustering.getProperty(Keys.NAME));
  }

  private void addMembers(Node group, int clusterId) {
    try (ResourceIterable<Relationship> memberships =
        group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        cancellation.run();
        try {
          add(membership.getStartNode(), clusterId);
        } catch (NotFoundException deleted) {
          // It is no longer a member.
        }
      }
    }
  }

  private void add(Node member, int clusterId) {
    Object value = member.getProperty(property, null);
    if (value != null) {
      classes.add(
          (int) classNumbers.computeIfAbsent(Values.of(value), unused -> classNumbers.size()));
      clusters.add(clusterId);
    } else {
      missing++;
      if (classes.isEmpty()) {
        member.getPropertyKeys().forEach(otherProperties::add);
      }
    }
  }

  private Row score(Object name) {
    if (classes.isEmpty()) {
      throw new IllegalArgumentException(
          "No member of the clustering '"
              + name
              + "' has the property '"
              + property
              + "'. "
              + Suggestions.among("properties", property, otherProperties));
    }
    Quality quality = Quality.of(classes.toIntArray(), clusters.toIntArray());
    return new Row(quality.nvi(), quality.fm(), quality.purity(), classes.size(), missing);
  }
}
