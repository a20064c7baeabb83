package org.struclus.procedures.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Model;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.ModelReader;
import org.struclus.procedures.store.model.RepresentativeReader;

/**
 * What a tree of cores starts from: a stored clustering, with the members that it has now.
 *
 * @param representatives the element ids of each cluster's, by rank
 * @param memberships one for each member, noise included, in the order of the store
 */
record StoredClustering(
    Model model,
    Labelling labelling,
    ReadScope scope,
    List<List<String>> representatives,
    List<Membership> memberships) {
  private static final Assignment NOISE = new Assignment(Assignment.NOISE, -1, 0);

  record Membership(String elementId, Assignment assignment) {}

  /** Counts the members, without reading them. */
  static long memberCount(Node clustering) {
    return NodeReads.children(clustering, Types.HAS_CLUSTER, Types.HAS_NOISE).stream()
        .mapToLong(group -> group.getDegree(Types.IN_CLUSTER, Direction.INCOMING))
        .sum();
  }

  /** Call it inside {@code Catalog.reading}. */
  static StoredClustering read(Node clustering, Runnable cancellation) {
    ModelReader.Loaded loaded = ModelReader.read(clustering, cancellation);
    List<List<String>> representatives = new ArrayList<>();
    // A node that was merged from two members has both their memberships. The first one counts.
    Map<String, Assignment> members = new TreeMap<>(NodeReads.STORE_ORDER);
    for (Node cluster : ModelReader.clusters(clustering)) {
      int id = representatives.size();
      representatives.add(
          RepresentativeReader.of(cluster).stream().map(Node::getElementId).toList());
      List<Assignment> byRank =
          IntStream.range(0, representatives.get(id).size())
              .mapToObj(rank -> new Assignment(id, rank, 0))
              .toList();
      addMembers(cluster, byRank, members, cancellation);
    }
    for (Node noise : NodeReads.children(clustering, Types.HAS_NOISE)) {
      addMembers(noise, List.of(), members, cancellation);
    }
    ReadScope run = ReadScope.ofStored(clustering.getAllProperties());
    return new StoredClustering(
        loaded.model(),
        loaded.labelling(),
        // As listed nodes, since a member need not have the schema's default label.
        new ReadScope(null, List.copyOf(members.keySet()), run.mapping(), run.source()),
        representatives,
        members.entrySet().stream().map(it -> new Membership(it.getKey(), it.getValue())).toList());
  }

  private static void addMembers(
      Node group, List<Assignment> byRank, Map<String, Assignment> members, Runnable cancellation) {
    try (ResourceIterable<Relationship> memberships =
        group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        cancellation.run();
        try {
          int rank =
              membership.getProperty(Keys.RANK, null) instanceof Number n ? n.intValue() : -1;
          members.putIfAbsent(
              membership.getStartNode().getElementId(),
              rank >= 0 && rank < byRank.size() ? byRank.get(rank) : NOISE);
        } catch (NotFoundException deletedMeanwhile) {
          // It is no longer a member.
        }
      }
    }
  }
}
