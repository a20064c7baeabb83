package org.struclus.it.measure;

import static org.neo4j.graphdb.Direction.INCOMING;
import static org.neo4j.graphdb.Direction.OUTGOING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * What the procedures do to the store and nothing else, through the public API, in transactions of
 * the same sizes. What is written comes ready-made from memory, and what is read is not used.
 */
record BareLoops(GraphDatabaseService database, Executor pool) {
  private static final int READ_BATCH = 250;
  private static final int CLUSTER_BATCH = 50;
  private static final int MEMBERSHIP_BATCH = 5_000;

  private static final Label MOLECULE = Label.label("Molecule");
  private static final RelationshipType HAS_ATOM = RelationshipType.withName("HAS_ATOM");
  private static final RelationshipType BOND = RelationshipType.withName("BOND");
  private static final RelationshipType HAS_NOISE = RelationshipType.withName("HAS_NOISE");
  private static final RelationshipType HAS_CLUSTER = RelationshipType.withName("HAS_CLUSTER");
  private static final RelationshipType HAS_EXEMPLAR = RelationshipType.withName("HAS_EXEMPLAR");
  private static final RelationshipType IN_CLUSTER = RelationshipType.withName("IN_CLUSTER");
  private static final RelationshipType HAS_REPRESENTATIVE =
      RelationshipType.withName("HAS_REPRESENTATIVE");

  /** A clustering in memory. Its root comes with the noise node. */
  record Results(StoredCopy root, List<Cluster> clusters, List<Membership> memberships) {}

  private record Cluster(StoredCopy tree, String exemplar) {}

  /** The cluster is -1 for noise. */
  private record Membership(String molecule, int cluster, Map<String, Object> properties) {}

  List<StoredCopy> copyMolecules(String dataset) {
    return committed(
        transaction ->
            transaction.findNodes(MOLECULE, "dataset", dataset).stream()
                .map(molecule -> new StoredCopy(molecule, HAS_ATOM, BOND))
                .toList());
  }

  void writeMolecules(String dataset, List<StoredCopy> molecules, int transactions) {
    inBatches(
        molecules,
        (molecules.size() + transactions - 1) / transactions,
        (transaction, molecule) -> {
          molecule.write(transaction).setProperty("dataset", dataset);
          return true;
        });
  }

  /** Reads every molecule with its atoms, and returns the number of atoms and bonds. */
  long readMolecules() {
    List<String> all =
        committed(tx -> tx.findNodes(MOLECULE).stream().map(Node::getElementId).toList());
    return inBatches(all, READ_BATCH, (tx, id) -> readMolecule(tx.getNodeByElementId(id))).stream()
        .mapToLong(Integer::longValue)
        .sum();
  }

  private static int readMolecule(Node molecule) {
    int size = 0;
    molecule.getProperty("dataset");
    molecule.getProperty("id");
    try (ResourceIterable<Relationship> atoms = molecule.getRelationships(OUTGOING, HAS_ATOM)) {
      for (Relationship has : atoms) {
        Node atom = has.getEndNode();
        atom.getProperties("element", "charge", "hydrogens");
        size++;
        try (ResourceIterable<Relationship> bonds = atom.getRelationships(OUTGOING, BOND)) {
          for (Relationship bond : bonds) {
            bond.getEndNode();
            bond.getProperty("order");
            size++;
          }
        }
      }
    }
    return size;
  }

  Results copyResults(String name) {
    return committed(tx -> copyResults(tx.findNode(Label.label("Clustering"), "name", name)));
  }

  private static Results copyResults(Node root) {
    Results results =
        new Results(new StoredCopy(root, HAS_NOISE), new ArrayList<>(), new ArrayList<>());
    copyMemberships(end(root, HAS_NOISE), -1, results);
    List<Node> clusters =
        root.getRelationships(OUTGOING, HAS_CLUSTER).stream()
            .map(Relationship::getEndNode)
            .sorted(Comparator.comparing(cluster -> (Long) cluster.getProperty("clusterId")))
            .toList();
    for (Node cluster : clusters) {
      copyMemberships(cluster, results.clusters.size(), results);
      results.clusters.add(
          new Cluster(
              new StoredCopy(cluster, HAS_REPRESENTATIVE, HAS_ATOM, BOND),
              end(cluster, HAS_EXEMPLAR).getElementId()));
    }
    return results;
  }

  private static void copyMemberships(Node group, int cluster, Results results) {
    for (Relationship link : group.getRelationships(INCOMING, IN_CLUSTER)) {
      results.memberships.add(
          new Membership(link.getStartNode().getElementId(), cluster, link.getAllProperties()));
    }
  }

  /** Writes under the final labels at once, so unlike the procedure it has nothing to publish. */
  void writeResults(Results results) {
    String root = committed(tx -> results.root.write(tx).getElementId());
    String noise = committed(tx -> end(tx.getNodeByElementId(root), HAS_NOISE).getElementId());
    List<String> clusters =
        inBatches(
            results.clusters,
            CLUSTER_BATCH,
            (tx, cluster) -> {
              Node node = cluster.tree.write(tx);
              tx.getNodeByElementId(root).createRelationshipTo(node, HAS_CLUSTER);
              node.createRelationshipTo(tx.getNodeByElementId(cluster.exemplar), HAS_EXEMPLAR);
              return node.getElementId();
            });
    inBatches(
        results.memberships,
        MEMBERSHIP_BATCH,
        (tx, member) -> {
          Node group =
              tx.getNodeByElementId(member.cluster < 0 ? noise : clusters.get(member.cluster));
          member.properties.forEach(
              tx.getNodeByElementId(member.molecule).createRelationshipTo(group, IN_CLUSTER)
                  ::setProperty);
          return true;
        });
  }

  private static Node end(Node from, RelationshipType type) {
    return from.getSingleRelationship(type, OUTGOING).getEndNode();
  }

  private <T, R> List<R> inBatches(List<T> items, int size, BiFunction<Transaction, T, R> work) {
    List<CompletableFuture<List<R>>> batches = new ArrayList<>();
    for (int start = 0; start < items.size(); start += size) {
      List<T> batch = items.subList(start, Math.min(items.size(), start + size));
      batches.add(
          CompletableFuture.supplyAsync(
              () -> committed(tx -> batch.stream().map(item -> work.apply(tx, item)).toList()),
              pool));
    }
    return batches.stream().flatMap(batch -> batch.join().stream()).toList();
  }

  private <R> R committed(Function<Transaction, R> work) {
    try (Transaction transaction = database.beginTx()) {
      R result = work.apply(transaction);
      transaction.commit();
      return result;
    }
  }
}
