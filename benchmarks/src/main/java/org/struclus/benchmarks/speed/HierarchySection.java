package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.Timing;

/** {@code struclus.hierarchy} against {@code struclus.cluster}, each whole, with its writing. */
record HierarchySection(SpeedRig rig, SpeedTargets targets) {
  // Ten times the molecules may take thirteen times as long.
  private static final double GROWTH = 1.3;
  private static final String HIERARCHY =
      "CALL struclus.hierarchy('default', {concurrency: $config.concurrency})";

  /** The seconds of a clustering, of its first tree, and of a tree that replaces that. */
  private record Round(double cluster, double first, double again) {}

  void print(List<Integer> sizes, boolean withHeap) throws IOException, InterruptedException {
    // Its notes on starting would land inside the table.
    LocalServer server = rig.server();
    MarkdownTable.heading(
        "The tree of cores in a server with a heap of %s, on %d threads"
            .formatted(rig.heap, rig.threads));
    MarkdownTable.header(
        "Molecules", "Round", "Cores", "Placed", "cluster (s)", "hierarchy (s)", "Replacing (s)");
    List<Round> medians = new ArrayList<>();
    for (int size : sizes) {
      Map<String, Object> parameters = Map.of("config", rig.stored(size, rig.threads));
      List<Round> rounds = new ArrayList<>();
      while (rounds.size() < rig.rounds) {
        rounds.add(round(server, parameters, size, rounds.size() + 1));
      }
      Round median = Timing.median(rounds, round -> round.first / round.cluster);
      medians.add(median);
      String at = " at " + MarkdownTable.number(size, 0);
      targets.atMost("hierarchy over cluster" + at, median.first / median.cluster, 1, 2);
      if (withHeap) {
        heap(server, parameters, at, median.again);
      }
    }
    for (int i = 1; i < sizes.size(); i++) {
      double times = (double) sizes.get(i) / sizes.get(0);
      targets.atMost(
          "hierarchy's time for " + MarkdownTable.number(times, 1) + " times the molecules",
          medians.get(i).first / medians.get(0).first,
          GROWTH * times,
          1);
    }
  }

  private static Round round(
      LocalServer server, Map<String, Object> parameters, int size, int number) {
    server.rows("CALL struclus.drop('default', false)", Map.of());
    LocalServer.Call cluster = server.timed("CALL struclus.cluster($config)", parameters);
    LocalServer.Call first = server.timed(HIERARCHY, parameters);
    LocalServer.Call again = server.timed(HIERARCHY, parameters);
    MarkdownTable.row(
        MarkdownTable.number(size, 0),
        MarkdownTable.number(number, 0),
        MarkdownTable.number(first.row().get("coreCount").asInt(), 0),
        MarkdownTable.number(first.row().get("placed").asInt(), 0),
        MarkdownTable.number(cluster.seconds(), 1),
        MarkdownTable.number(first.seconds(), 1),
        MarkdownTable.number(again.seconds(), 1));
    return new Round(cluster.seconds(), first.seconds(), again.seconds());
  }

  // The peak includes the call's transactions, which Neo4j tracks beside the reservation.
  private void heap(LocalServer server, Map<String, Object> parameters, String at, double seconds)
      throws IOException, InterruptedException {
    AtomicLong reserved = new AtomicLong();
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    Future<?> watching =
        watcher.scheduleWithFixedDelay(
            () ->
                server
                    .rows("CALL struclus.listProgress()", Map.of())
                    .forEach(
                        job ->
                            reserved.accumulateAndGet(
                                job.get("reservedBytes").asLong(), Math::max)),
            0,
            250,
            TimeUnit.MILLISECONDS);
    try {
      long peak = server.heap().peakOf(() -> server.timed(HIERARCHY, parameters), seconds).bytes();
      targets.add(
          "hierarchy's peak" + at + ", MiB",
          MarkdownTable.mebibytes(peak),
          "at most the " + MarkdownTable.mebibytes(reserved.get()) + " reserved",
          peak <= reserved.get());
    } finally {
      watching.cancel(false);
      watcher.shutdown();
    }
  }
}
