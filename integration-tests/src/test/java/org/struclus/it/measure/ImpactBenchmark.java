package org.struclus.it.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.BackgroundCalls;
import org.struclus.it.support.LoggedPhases;

/**
 * How soon a job stops when told to, and how much it slows a simple query. Its name keeps it out of
 * {@code mvn verify}; {@code integration-tests/measure ImpactBenchmark} runs it.
 */
@SuppressWarnings("try") // A lock or a listener acts by being open.
class ImpactBenchmark {
  private static final int ROUNDS = Integer.getInteger("struclus.rounds", 5);
  private static final int MOST_MISSES = 8;
  private static final int PAPER_MOLECULES = 5_000;
  private static final String LOOK_UP =
      "MATCH (m:Molecule {dataset: 'all', id: $id}) RETURN m.smiles";
  private static final String STANDARD = "CALL struclus.cluster({dataset: 'all'})";

  private final Random random = new Random(7);

  @BeforeAll
  static void store() throws IOException {
    Path file = Path.of(System.getProperty("struclus.file"));
    Files.copy(file, Harness.importFolder().resolve("library"));
    row("CALL struclus.import.file('file:///library', {dataset: 'all', atoms: false})");
    row("CALL struclus.cluster({dataset: 'all'})");
  }

  @Test
  void stopping() throws Exception {
    System.out.println("| Call | Phase | Stops | Longest until idle (ms) |\n|---|---|---|---|");
    stop("cluster", STANDARD);
    stop(
        "cluster, paper",
        "MATCH (m:Molecule {dataset: 'all'}) WITH m LIMIT "
            + PAPER_MOLECULES
            + " WITH collect(m) AS some CALL struclus.cluster.stats({nodes: some, preset: 'paper', maxIterations: 1}) YIELD name RETURN name");
    stop("report", "CALL struclus.report('default')");
    stop("import", "CALL struclus.import.file('file:///library', {dataset: 'all'})");
  }

  @Test
  void slowing() throws Exception {
    List<String> ids =
        rows("MATCH (m:Molecule) RETURN m.id AS id LIMIT 10000").stream()
            .map(row -> (String) row.get("id"))
            .toList();
    ids.forEach(id -> rows(LOOK_UP, Map.of("id", id)));
    System.out.println(
        "| Concurrency | Median, idle (µs) | Median, times idle | 99th percentile, idle (µs) | 99th percentile, times idle |\n|---|---|---|---|---|");
    for (int concurrency : List.of(1, Runtime.getRuntime().availableProcessors())) {
      List<Long> idle = new ArrayList<>();
      List<Long> busy = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < 1_000; i++) {
          idle.add(lookUp(ids));
        }
        Future<?> job =
            BackgroundCalls.inBackground(
                "CALL struclus.cluster({dataset: 'all', concurrency: " + concurrency + "})");
        while (!job.isDone()) {
          busy.add(lookUp(ids));
        }
        job.get();
      }
      System.out.printf(
          "| %d | %d | %.2f | %d | %.2f |%n",
          concurrency,
          quantile(idle, 0.5) / 1000,
          (double) quantile(busy, 0.5) / quantile(idle, 0.5),
          quantile(idle, 0.99) / 1000,
          (double) quantile(busy, 0.99) / quantile(idle, 0.99));
    }
  }

  /** Times each phase of an undisturbed call, and then terminates calls at random points of it. */
  private void stop(String title, String query) throws Exception {
    Map<String, Long> starts = new LinkedHashMap<>();
    try (LoggedPhases unused =
        new LoggedPhases((id, phase) -> starts.put(phase, System.nanoTime()))) {
      rows(query);
    }
    List<String> phases = List.copyOf(starts.keySet());
    for (int i = 0; i < phases.size() - 1; i++) {
      String phase = phases.get(i);
      if (phase.matches("iteration ([2-9]|\\d\\d).*|clearing leftovers")) {
        continue;
      }
      long length = starts.get(phases.get(i + 1)) - starts.get(phase);
      List<Long> delays = new ArrayList<>();
      // A call that has become quicker can end before its stop, so later tries stop it sooner.
      for (int misses = 0; delays.size() < ROUNDS && misses < MOST_MISSES; ) {
        long nanos = (long) (random.nextDouble() * 0.9 * length) >> misses;
        Optional<Long> delay = stopAfter(query, phase, nanos);
        delay.ifPresent(delays::add);
        misses += delay.isEmpty() ? 1 : 0;
      }
      assertThat(delays).as(phase).isNotEmpty();
      System.out.printf(
          "| %s | %s | %d | %d |%n",
          title, phase, delays.size(), Collections.max(delays) / 1_000_000);
    }
  }

  // A call returns only when its last task has ended.
  private static Optional<Long> stopAfter(String query, String phase, long nanos) throws Exception {
    AtomicLong told = new AtomicLong();
    CountDownLatch started = new CountDownLatch(1);
    try (Transaction caller = Harness.database().beginTx();
        LoggedPhases unused = LoggedPhases.at(phase, id -> started.countDown())) {
      CompletableFuture<Void> stopper =
          CompletableFuture.runAsync(
              () -> {
                await()
                    .pollInterval(Duration.ofMillis(1))
                    .forever()
                    .until(() -> started.getCount() == 0);
                LockSupport.parkNanos(nanos);
                told.set(System.nanoTime());
                caller.terminate();
              },
              task -> new Thread(task).start());
      Throwable failure = catchThrowable(() -> caller.execute(query).resultAsString());
      long ended = System.nanoTime();
      stopper.get();
      if (failure == null) {
        return Optional.empty();
      }
      assertThat(failure).hasMessageContaining("terminated");
      return Optional.of(ended - told.get());
    }
  }

  // Spaced out as a user's queries are, or they would take a core of their own.
  private long lookUp(List<String> ids) {
    LockSupport.parkNanos(2_000_000);
    Map<String, Object> id = Map.of("id", ids.get(random.nextInt(ids.size())));
    long start = System.nanoTime();
    row(LOOK_UP, id);
    return System.nanoTime() - start;
  }

  private static long quantile(List<Long> values, double share) {
    return values.stream().sorted().skip((long) (share * values.size())).findFirst().orElseThrow();
  }
}
