package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.TimedRun;
import org.struclus.benchmarks.run.Timing;
import org.struclus.cluster.Clustering;

/** Two threads against one: in the server, and phase by phase in this JVM. */
record ThreadsSection(SpeedRig rig, SpeedTargets targets) {
  private static final String STREAM =
      "CALL struclus.cluster.stream($config) YIELD id, clusterId, smarts RETURN * ORDER BY id";

  void print(int size) throws IOException, InterruptedException {
    // Its notes on starting would land inside the table.
    rig.server();
    MarkdownTable.heading(
        "Two threads against one, on " + MarkdownTable.number(size, 0) + " molecules");
    MarkdownTable.header(
        "Where",
        "One thread (s)",
        "Two (s)",
        "Ratio",
        "Serial share",
        "Predicted for 16 cores",
        "Same clusters");
    inServer(size);
    inThisJvm(size);
  }

  private void inServer(int size) throws IOException, InterruptedException {
    LocalServer server = rig.server();
    Map<String, Object> onOne = rig.stored(size, 1);
    Map<String, Object> onTwo = rig.stored(size, 2);
    // These two calls also let the JIT compile.
    boolean same =
        server
            .rows(STREAM, Map.of("config", onOne))
            .equals(server.rows(STREAM, Map.of("config", onTwo)));
    List<Double> one = new ArrayList<>();
    List<Double> two = new ArrayList<>();
    for (int round = 0; round < rig.rounds; round++) {
      one.add(server.cluster(onOne).seconds());
      two.add(server.cluster(onTwo).seconds());
    }
    row("in the server", Timing.median(one, s -> s), Timing.median(two, s -> s), same);
  }

  private void inThisJvm(int size) {
    Clustering reference = rig.cluster(size, 1).clustering();
    List<TimedRun> ones = new ArrayList<>();
    List<TimedRun> twos = new ArrayList<>();
    for (int round = 0; round < rig.rounds; round++) {
      ones.add(rig.cluster(size, 1));
      twos.add(rig.cluster(size, 2));
    }
    TimedRun one = Timing.median(ones, TimedRun::seconds);
    TimedRun two = Timing.median(twos, TimedRun::seconds);
    boolean same = twos.stream().allMatch(run -> same(reference, run.clustering(), size));
    row("without Neo4j", one.seconds(), two.seconds(), same);

    TimedRun.printPhases(new TreeMap<>(Map.of("One thread", one.phases(), "Two", two.phases())));
    double serial = one.serialSeconds() / one.seconds();
    MarkdownTable.paragraph(
        "Measured directly, %s of the one-thread run is spent outside the workers. That alone limits 16 cores to %s times."
            .formatted(
                MarkdownTable.percent(serial), MarkdownTable.number(speedUp(serial, 16), 1)));
  }

  private void row(String where, double one, double two, boolean same) {
    double serial = serialShare(one / two);
    MarkdownTable.row(
        where,
        MarkdownTable.number(one, 2),
        MarkdownTable.number(two, 2),
        MarkdownTable.number(one / two, 2),
        MarkdownTable.percent(serial),
        MarkdownTable.number(speedUp(serial, 16), 1) + " times",
        same ? "yes" : "**no**");
    targets.atLeast("Two threads against one, " + where, one / two, 1.8, 2);
    targets.add("Their clusters, " + where, same ? "the same" : "different", "the same", same);
  }

  /** Solves Amdahl's law for the speed-up of two threads. Noise can put that outside 1 to 2. */
  static double serialShare(double speedUp) {
    return Math.min(1, Math.max(0, 2 / speedUp - 1));
  }

  static double speedUp(double serialShare, int cores) {
    return 1 / (serialShare + (1 - serialShare) / cores);
  }

  private static boolean same(Clustering a, Clustering b, int size) {
    return a.model().clusters().equals(b.model().clusters())
        && IntStream.range(0, size).allMatch(i -> a.assignment(i).equals(b.assignment(i)));
  }
}
