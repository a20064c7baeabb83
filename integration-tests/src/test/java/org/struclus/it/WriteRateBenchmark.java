package org.struclus.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.harness.Neo4j;
import org.neo4j.internal.helpers.collection.Iterables;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionIdStore;

/**
 * The rate of {@code struclus.import.file} against that of a bare loop, which writes the same nodes
 * and relationships from memory with as many threads and transactions. The two take turns in one
 * database. Its name keeps it out of {@code mvn verify}; {@code integration-tests/write-rate} runs
 * it.
 */
class WriteRateBenchmark {
  private static final int ROUNDS = Integer.getInteger("struclus.rounds", 6);
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final Label MOLECULE = Label.label("Molecule");

  @SuppressWarnings("ArrayRecordComponent") // as createNode takes them; never compared
  private record StoredNode(Label[] labels, Map<String, Object> properties) {}

  private record Link(int from, int to, RelationshipType type, Map<String, Object> properties) {}

  /** The molecule's node comes first. */
  private record Subgraph(List<StoredNode> nodes, List<Link> links) {}

  /** Molecules per second, and per second of processor time, which other programs disturb less. */
  private record Rate(double wall, double processor) {
    static Rate of(int molecules, Executable work) throws Throwable {
      long processorStart = processorNanos();
      long start = System.nanoTime();
      work.execute();
      return new Rate(
          molecules * 1e9 / (System.nanoTime() - start),
          molecules * 1e9 / (processorNanos() - processorStart));
    }

    Rate best(Rate other) {
      return new Rate(Math.max(wall, other.wall), Math.max(processor, other.processor));
    }

    private static long processorNanos() {
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
  }

  private GraphDatabaseService database;

  @Test
  void measure() throws Throwable {
    Files.copy(Path.of(System.getProperty("struclus.file")), Harness.importFolder().resolve("in"));
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try (Neo4j neo4j =
        Harness.builder().withConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30).build()) {
      database = neo4j.defaultDatabaseService();
      procedure("first");
      List<Subgraph> molecules = readBack("first");
      List<Long> size = size("first");
      Rate bestProcedure = new Rate(0, 0);
      Rate bestBare = bestProcedure;
      for (int round = 1; round <= ROUNDS; round++) {
        String name = " " + round;
        long before = lastTransaction();
        Rate procedure = Rate.of(molecules.size(), () -> procedure("procedure" + name));
        int transactions = (int) (lastTransaction() - before);
        Rate bare =
            Rate.of(molecules.size(), () -> bare("bare" + name, molecules, transactions, pool));
        print("round " + round + ", " + transactions + " transactions each", procedure, bare);
        bestProcedure = bestProcedure.best(procedure);
        bestBare = bestBare.best(bare);
      }
      assertThat(size("procedure " + ROUNDS)).isEqualTo(size("bare " + ROUNDS)).isEqualTo(size);
      System.out.printf(
          "%d molecules, %d atoms, %d threads%n", molecules.size(), size.get(0), THREADS);
      print("best", bestProcedure, bestBare);
    } finally {
      pool.shutdown();
    }
  }

  private static void print(String what, Rate procedure, Rate bare) {
    System.out.printf(
        "%s: procedure %.0f, bare loop %.0f molecules/s (%.0f%%); per processor second %.0f and %.0f (%.0f%%)%n",
        what,
        procedure.wall,
        bare.wall,
        100 * procedure.wall / bare.wall,
        procedure.processor,
        bare.processor,
        100 * procedure.processor / bare.processor);
  }

  private void procedure(String dataset) {
    database.executeTransactionally(
        "CALL struclus.import.file('file:///in', {dataset: $dataset})", Map.of("dataset", dataset));
  }

  private void bare(String dataset, List<Subgraph> all, int transactions, ExecutorService pool)
      throws Exception {
    List<Future<?>> batches = new ArrayList<>();
    for (long i = 0; i < transactions; i++) {
      List<Subgraph> batch =
          all.subList(
              (int) (i * all.size() / transactions), (int) ((i + 1) * all.size() / transactions));
      batches.add(pool.submit(() -> write(dataset, batch)));
    }
    for (Future<?> batch : batches) {
      batch.get();
    }
  }

  private void write(String dataset, List<Subgraph> batch) {
    try (Transaction transaction = database.beginTx()) {
      for (Subgraph molecule : batch) {
        Node[] nodes = new Node[molecule.nodes.size()];
        for (int i = 0; i < nodes.length; i++) {
          nodes[i] = transaction.createNode(molecule.nodes.get(i).labels);
          molecule.nodes.get(i).properties.forEach(nodes[i]::setProperty);
        }
        nodes[0].setProperty("dataset", dataset);
        for (Link link : molecule.links) {
          link.properties.forEach(
              nodes[link.from].createRelationshipTo(nodes[link.to], link.type)::setProperty);
        }
      }
      transaction.commit();
    }
  }

  private List<Subgraph> readBack(String dataset) {
    try (Transaction transaction = database.beginTx()) {
      return transaction.findNodes(MOLECULE, "dataset", dataset).stream()
          .map(WriteRateBenchmark::subgraph)
          .toList();
    }
  }

  private static Subgraph subgraph(Node molecule) {
    List<Node> nodes = new ArrayList<>(List.of(molecule));
    molecule.getRelationships().forEach(has -> nodes.add(has.getEndNode()));
    Subgraph copy = new Subgraph(new ArrayList<>(), new ArrayList<>());
    for (Node node : nodes) {
      for (Relationship link : node.getRelationships(Direction.OUTGOING)) {
        int to = nodes.indexOf(link.getEndNode());
        copy.links.add(new Link(copy.nodes.size(), to, link.getType(), properties(link)));
      }
      copy.nodes.add(
          new StoredNode(Iterables.asArray(Label.class, node.getLabels()), properties(node)));
    }
    return copy;
  }

  private static Map<String, Object> properties(Entity entity) {
    Map<String, Object> properties = new HashMap<>(entity.getAllProperties());
    properties.remove("dataset");
    return Map.copyOf(properties);
  }

  /** Returns the numbers of atoms and bonds. */
  private List<Long> size(String dataset) {
    return database.executeTransactionally(
        "MATCH (:Molecule {dataset: $dataset})-->(a) RETURN count(a) AS a, sum(COUNT { (a)-->() }) AS b",
        Map.of("dataset", dataset),
        result -> {
          Map<String, Object> row = result.next();
          return List.of((Long) row.get("a"), (Long) row.get("b"));
        });
  }

  private long lastTransaction() {
    return ((GraphDatabaseAPI) database)
        .getDependencyResolver()
        .resolveDependency(TransactionIdStore.class)
        .getLastCommittedTransactionId();
  }
}
