package org.struclus.it.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.harness.Neo4j;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.struclus.it.Harness;

/**
 * The time that the procedures take in the store against that of {@link BareLoops}. The two take
 * turns in one database, on as many threads. Its name keeps it out of {@code mvn verify}; {@code
 * integration-tests/measure StoreRatesBenchmark} runs it.
 */
class StoreRatesBenchmark {
  private static final int ROUNDS = Integer.getInteger("struclus.rounds", 5);
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int WITH_ATOMS = 3_000;
  private static final int CLUSTERED = 30_000;
  // An import is short, so the JVM needs several to compile it.
  private static final int IMPORT_WARM_UPS = 5;
  // The procedure takes one to claim the name and one to publish.
  private static final int PUBLISHING_TRANSACTIONS = 2;

  private record Round(long procedureMillis, long bareMillis) {
    double ratio() {
      return (double) procedureMillis / bareMillis;
    }
  }

  /** What some work added to the store, and how long it took. */
  private record Effect(long millis, long transactions, long nodes, long relationships) {
    void assertSameSizeAs(Effect other) {
      assertThat(nodes).isEqualTo(other.nodes);
      assertThat(relationships).isEqualTo(other.relationships);
    }
  }

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private Neo4j neo4j;
  private GraphDatabaseService database;
  private BareLoops bare;

  @BeforeEach
  void start() {
    neo4j = Harness.builder().withConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30).build();
    database = neo4j.defaultDatabaseService();
    bare = new BareLoops(database, pool);
  }

  @AfterEach
  void stop() {
    pool.shutdown();
    neo4j.close();
  }

  @Test
  void atoms() throws IOException {
    offerFirst(WITH_ATOMS);
    importing("first", true);
    List<StoredCopy> molecules = bare.copyMolecules("first");
    compare(
        "Importing %,d molecules with atoms".formatted(molecules.size()),
        IMPORT_WARM_UPS,
        round -> {
          Effect ours = effect(() -> importing("procedure " + round, true));
          Effect loop =
              effect(
                  timed(
                      () ->
                          bare.writeMolecules(
                              "bare " + round, molecules, (int) ours.transactions)));
          loop.assertSameSizeAs(ours);
          return new Round(ours.millis, loop.millis);
        });
    // All copies are read. Clustering them, which is not timed, costs no more than one copy does.
    long size = value("MATCH ()-[r]->() RETURN count(r)");
    long count = value("MATCH (m:Molecule) RETURN count(m)");
    Supplier<Long> bareReading = timed(() -> assertThat(bare.readMolecules()).isEqualTo(size));
    compare(
        "Reading and preparing the atoms of %,d molecules".formatted(count),
        1,
        round -> new Round(reading("atoms"), bareReading.get()));

    // Aromaticity, the parent and the canonical order cost the same from either source.
    compare(
        "The same, against the bare loop plus preparing them from SMILES",
        1,
        round -> new Round(reading("atoms"), bareReading.get() + reading("smiles")));
  }

  private long reading(String source) {
    return value(
        "CALL struclus.cluster.stats($config) YIELD preProcessingMillis RETURN preProcessingMillis",
        Map.of("config", Map.of("source", source)));
  }

  @Test
  void results() throws IOException {
    offerFirst(CLUSTERED);
    importing("library", false);
    clustering("first");
    BareLoops.Results results = bare.copyResults("first");
    compare(
        "Writing %,d clusters, %,d representatives and %,d memberships"
            .formatted(
                results.clusters().size(),
                value("MATCH (r:Representative) RETURN count(r)"),
                results.memberships().size()),
        1,
        round -> {
          // A new name each time, because the bare loop has no old clustering to delete either.
          Effect ours = effect(() -> clustering("round " + round));
          Effect loop = effect(timed(() -> bare.writeResults(results)));
          loop.assertSameSizeAs(ours);
          assertThat(loop.transactions + PUBLISHING_TRANSACTIONS).isEqualTo(ours.transactions);
          return new Round(ours.millis, loop.millis);
        });
  }

  private static void compare(String what, int warmUps, IntFunction<Round> play) {
    System.out.printf("%n%s, on %d threads%n", what, THREADS);
    double[] ratios = new double[ROUNDS];
    for (int number = 1 - warmUps; number <= ROUNDS; number++) {
      Round round = play.apply(number);
      System.out.printf(
          "  %-8s procedure %,6d ms, bare loop %,6d ms: %.2f%n",
          number <= 0 ? "warm-up" : "round " + number,
          round.procedureMillis,
          round.bareMillis,
          round.ratio());
      if (number > 0) {
        ratios[number - 1] = round.ratio();
      }
    }
    Arrays.sort(ratios);
    System.out.printf(
        "  median %.2f times the bare loop, from %.2f to %.2f%n",
        (ratios[(ROUNDS - 1) / 2] + ratios[ROUNDS / 2]) / 2, ratios[0], ratios[ROUNDS - 1]);
  }

  private static void offerFirst(int lines) throws IOException {
    Path file = Path.of(System.getProperty("struclus.file"));
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
        BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      Files.write(Harness.importFolder().resolve("in.smi"), text.lines().limit(lines).toList());
    }
  }

  private long importing(String dataset, boolean atoms) {
    return value(
        "CALL struclus.import.file('file:///in.smi', $config) YIELD millis RETURN millis",
        Map.of("config", Map.of("dataset", dataset, "atoms", atoms)));
  }

  private long clustering(String name) {
    return value(
        "CALL struclus.cluster({name: $name}) YIELD writeMillis RETURN writeMillis",
        Map.of("name", name));
  }

  private static Supplier<Long> timed(Runnable work) {
    return () -> {
      long start = System.nanoTime();
      work.run();
      return (System.nanoTime() - start) / 1_000_000;
    };
  }

  private Effect effect(Supplier<Long> millis) {
    Effect before = totals();
    long taken = millis.get();
    Effect after = totals();
    return new Effect(
        taken,
        after.transactions - before.transactions,
        after.nodes - before.nodes,
        after.relationships - before.relationships);
  }

  private Effect totals() {
    return new Effect(
        0,
        ((GraphDatabaseAPI) database)
            .getDependencyResolver()
            .resolveDependency(TransactionIdStore.class)
            .getLastCommittedTransactionId(),
        value("MATCH (n) RETURN count(n)"),
        value("MATCH ()-[r]->() RETURN count(r)"));
  }

  private long value(String query) {
    return value(query, Map.of());
  }

  private long value(String query, Map<String, Object> parameters) {
    return database.executeTransactionally(
        query, parameters, result -> (Long) result.next().values().iterator().next());
  }
}
