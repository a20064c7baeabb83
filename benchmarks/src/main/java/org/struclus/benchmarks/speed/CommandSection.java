package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.PeerCommand;
import org.struclus.benchmarks.run.Subprocesses;
import org.struclus.benchmarks.run.Timing;

/**
 * The whole process of {@code struclus cluster FILE}, with its page, against a peer's whole
 * process.
 */
record CommandSection(SpeedRig rig, SpeedTargets targets) {
  void print(int size, @Nullable PeerCommand peer) throws IOException, InterruptedException {
    MarkdownTable.heading(MarkdownTable.number(size, 0) + " molecules, from a file to a page");
    Path input = rig.write(size, rig.scratch("command.smi"));
    ProcessBuilder command =
        new ProcessBuilder(
            Subprocesses.root().resolve("struclus").toString(),
            "cluster",
            input.toString(),
            "--output=" + rig.scratch("results"),
            "--set=preset=" + rig.parameters.preset().key());
    command.environment().put("STRUCLUS_NO_BUILD", "1");
    command.environment().put("STRUCLUS_HEAP", rig.heap);
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    // They take turns, so that a change in the machine's load meets both.
    for (int round = 0; round < rig.rounds; round++) {
      long start = System.nanoTime();
      Subprocesses.output(command);
      ours.add(Timing.secondsSince(start));
      if (peer != null) {
        start = System.nanoTime();
        peer.run(input, rig.scratch("peer.out"));
        theirs.add(Timing.secondsSince(start));
      }
    }
    double seconds = Timing.median(ours, Double::doubleValue);
    MarkdownTable.header("Whole process", "Seconds, median of " + rig.rounds);
    MarkdownTable.row("`struclus cluster`, on all cores", MarkdownTable.number(seconds, 1));
    if (peer != null) {
      double peerSeconds = Timing.median(theirs, Double::doubleValue);
      MarkdownTable.row("The peer", MarkdownTable.number(peerSeconds, 1));
      targets.atMost("The command against the peer", seconds / peerSeconds, 1.5, 2);
    }
  }
}
