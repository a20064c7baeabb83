package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;
import org.struclus.benchmarks.run.MarkdownTable;

/** The peak of live heap inside the server, beside the range that the plugin estimates. */
record MemorySection(SpeedRig rig, SpeedTargets targets) {
  private static final int BYTES_PER_MOLECULE = 1000;

  void print(List<Integer> sizes) throws IOException, InterruptedException {
    // Its notes on starting would land inside the table.
    rig.server();
    MarkdownTable.heading(
        "Memory in a server with a heap of %s, on %d threads".formatted(rig.heap, rig.threads));
    MarkdownTable.header(
        "Molecules",
        "Seconds",
        "Idle (MiB)",
        "Peak above idle (MiB)",
        "Bytes a molecule",
        "Samples",
        "Estimate (MiB)",
        "Holds the peak");
    for (int size : sizes) {
      if (!measure(size, size == sizes.get(sizes.size() - 1))) {
        // A server that has run out of memory is in no state to be measured.
        return;
      }
    }
  }

  private boolean measure(int size, boolean largest) throws IOException, InterruptedException {
    LocalServer server = rig.server();
    Map<String, Object> config = rig.stored(size, rig.threads);
    String molecules = MarkdownTable.number(size, 0);
    String fits = molecules + " in a heap of " + rig.heap;
    Record estimate =
        server.rows("CALL struclus.cluster.estimate($config)", Map.of("config", config)).get(0);
    double seconds;
    try {
      // Undisturbed, this shows that the run fits without the help of forced collections.
      seconds = server.cluster(config).seconds();
    } catch (Neo4jException e) {
      MarkdownTable.paragraph("The run on " + molecules + " failed: " + e.getMessage());
      targets.add(fits, "failed", "finishes", false);
      return false;
    }
    LiveHeap.Peak peak = server.heap().peakOf(() -> server.cluster(config), seconds);
    long min = estimate.get("bytesMin").asLong();
    long max = estimate.get("bytesMax").asLong();
    boolean holds = min <= peak.bytes() && peak.bytes() <= max;
    String range = MarkdownTable.mebibytes(min) + " to " + MarkdownTable.mebibytes(max);
    double perMolecule = (double) peak.bytes() / size;
    MarkdownTable.row(
        molecules,
        MarkdownTable.number(seconds, 1),
        MarkdownTable.mebibytes(peak.idleBytes()),
        MarkdownTable.mebibytes(peak.bytes()),
        MarkdownTable.number(perMolecule, 0),
        MarkdownTable.number(peak.samples(), 0),
        range,
        holds ? "yes" : "**no**");
    targets.add(
        "Peak at " + molecules + ", MiB",
        MarkdownTable.mebibytes(peak.bytes()),
        "the estimate, " + range,
        holds);
    if (largest) {
      targets.atMost("Bytes a molecule at " + molecules, perMolecule, BYTES_PER_MOLECULE, 0);
      targets.add(fits, "finished", "finishes", true);
    }
    return true;
  }
}
