package org.struclus.it.resilience;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.support.LiveServer.patiently;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.it.resilience.MixClient.Call;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.LiveServer;
import org.struclus.it.support.StoreCheck;

/**
 * Eight clients at once on a real server. They work in rounds, and the store is checked after each,
 * before later calls can replace what went wrong. The first round is the warm-up.
 */
class MixTest {
  private static final int CLIENTS = 8;
  private static final long ROUND_SECONDS = 15;
  // Neo4j's own pools and caches still fill after the warm-up. The plugin's objects get no margin.
  private static final long HEAP_MARGIN = 16 << 20;
  // A class that is first used after the warm-up may keep a few instances, as an enum does.
  private static final long CONSTANTS = 16;
  // The threads that Neo4j, Jetty and the JVM start and end as their load changes.
  private static final String ELASTIC_POOLS =
      "(neo4j\\.|qtp|Scheduler-|ForkJoinPool|C\\d Compiler|process reaper).*";

  /** What an idle server without clusterings holds. */
  private record Footprint(long heapBytes, Map<String, Long> pluginObjects, List<String> threads) {
    @Override
    public String toString() {
      return "%d bytes, %d objects of the plugin, threads %s"
          .formatted(heapBytes, pluginObjects.values().stream().mapToLong(n -> n).sum(), threads);
    }
  }

  private final Map<Call, Integer> successes = new ConcurrentSkipListMap<>();
  private final Map<Call, Integer> refusals = new ConcurrentSkipListMap<>();
  private final Queue<String> failures = new ConcurrentLinkedQueue<>();
  private LiveServer server;
  private StoreCheck check;
  private List<MixClient> clients;

  @BeforeEach
  void start(@TempDir Path directory) throws Exception {
    server = new LiveServer(directory);
    server.start();
    // Neo4j keeps thousands of recent queries, which would look like a leak.
    server.rows("CALL db.stats.stop('QUERIES')");
    AmideLibrary.store(server, MixClient.BASE, MixClient.BASE_SIZE, AmideLibrary.ALL, true);
    // The lists of salts load at the first molecule with fragments, as a half-deleted one has.
    server.rows("CALL struclus.cluster({name: 'shared'})");
    server.rows("CALL struclus.classify('shared', 'CCN.Cl')");
    check = new StoreCheck(server);
    clients = IntStream.range(0, CLIENTS).mapToObj(i -> new MixClient(server, i)).toList();
  }

  @AfterEach
  void discard() throws Exception {
    server.discard();
  }

  @Test
  void aShortMixLeavesAWholeStoreAndNothingElse() throws Exception {
    mix(2, 5);
  }

  @Tag("slow")
  @Test
  void aLongMixLeavesAWholeStoreAndNothingElse() throws Exception {
    mix(Math.max(2, Long.getLong("struclus.mixSeconds", 600) / ROUND_SECONDS), ROUND_SECONDS);
  }

  private void mix(long rounds, long seconds) throws Exception {
    round(seconds);
    Footprint warm = footprint();
    successes.clear();
    refusals.clear();
    for (int round = 1; round < rounds; round++) {
      round(seconds);
    }
    Footprint end = footprint();
    System.out.printf(
        "After the warm-up: %s%nRefused: %s%nBefore: %s%nAfter: %s%n",
        successes, refusals, warm, end);
    assertThat(end.pluginObjects())
        .isNotEmpty()
        .allSatisfy(
            (type, count) ->
                assertThat(count)
                    .as(type)
                    .isLessThanOrEqualTo(warm.pluginObjects().getOrDefault(type, CONSTANTS)));
    assertThat(end.heapBytes()).isLessThan(warm.heapBytes() + HEAP_MARGIN);
    assertThat(end.threads()).isSubsetOf(warm.threads());
    assertThat(end.threads())
        .filteredOn(name -> name.startsWith("struclus"))
        .hasSize(LiveServer.THREADS);
  }

  /** Lasts for the given time, and then until every kind of call has succeeded. */
  private void round(long seconds) throws Exception {
    long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
    List<CompletableFuture<?>> running = new ArrayList<>();
    for (MixClient client : clients) {
      running.add(
          CompletableFuture.runAsync(() -> work(client, end), task -> new Thread(task).start()));
    }
    for (CompletableFuture<?> client : running) {
      try {
        client.get(seconds + 180, TimeUnit.SECONDS);
      } catch (TimeoutException hung) {
        throw new AssertionError(
            server.threads().stream()
                .filter(stack -> stack.contains("at org.struclus."))
                .toList()
                .toString(),
            hung);
      }
    }
    assertThat(failures).isEmpty();
    assertThat(successes).containsOnlyKeys(Call.values());
    check.assertWholeAndTidy();
    assertThat(server.rows("CALL struclus.listProgress()")).isEmpty();
    String show = "SHOW TRANSACTIONS YIELD currentQuery";
    patiently().untilAsserted(() -> assertThat(server.column(show)).containsExactly(show));
  }

  private void work(MixClient client, long end) {
    while (failures.isEmpty()
        && (System.nanoTime() - end < 0 || successes.size() < Call.values().length)) {
      Call call = client.next();
      try {
        (client.attempt(call) ? successes : refusals).merge(call, 1, Integer::sum);
      } catch (RuntimeException | AssertionError failure) {
        failures.add(call + ": " + failure);
      }
    }
  }

  private Footprint footprint() throws Exception {
    for (Object name : server.column("CALL struclus.list() YIELD name RETURN name")) {
      server.rows("CALL struclus.drop($name)", Map.of("name", name));
    }
    check.assertWholeAndTidy();
    List<String> threads = server.threads();
    assertThat(threads).noneMatch(stack -> stack.contains("at org.struclus."));
    List<String> classes = server.liveObjects();
    return new Footprint(
        Long.parseLong(field(classes.get(classes.size() - 1), 2)),
        classes.stream()
            .filter(line -> line.contains("org.struclus."))
            .collect(toMap(line -> field(line, 3), line -> Long.valueOf(field(line, 1)))),
        threads.stream()
            .map(stack -> stack.substring(1, stack.indexOf('"', 1)))
            .filter(name -> !name.matches(ELASTIC_POOLS))
            .sorted()
            .toList());
  }

  private static String field(String line, int position) {
    return line.split(" +", -1)[position];
  }
}
