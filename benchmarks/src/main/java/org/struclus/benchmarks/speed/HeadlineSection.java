package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.fingerprint.CircularFingerprinter;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.PeerCommand;
import org.struclus.benchmarks.run.Timing;
import org.struclus.cluster.Clustering;

/** SMILES to clusters on one thread inside the server, against CDK's fingerprints and a peer. */
record HeadlineSection(SpeedRig rig, SpeedTargets targets) {
  void print(int size, @Nullable PeerCommand peer) throws IOException, InterruptedException {
    MarkdownTable.heading(
        MarkdownTable.number(size, 0) + " molecules, SMILES to clusters, on one thread");
    Map<String, Object> config = rig.stored(size, 1);
    Path input = rig.write(size, rig.scratch("peer.smi"));
    List<LocalServer.Call> calls = new ArrayList<>();
    List<Double> cdk = new ArrayList<>();
    List<PeerCommand.Outcome> peers = new ArrayList<>();
    // They take turns, so that a change in the machine's load meets all of them.
    for (int round = 0; round <= rig.rounds; round++) {
      calls.add(rig.server().cluster(config));
      cdk.add(fingerprintSeconds(rig.smiles(size)));
      if (peer != null) {
        peers.add(peer.run(input, rig.scratch("peer.out")));
      }
    }
    LocalServer.Call first = calls.get(0);
    LocalServer.Call later = later(calls, LocalServer.Call::seconds);

    MarkdownTable.header("Seconds", "First call", "Median of the next " + rig.rounds);
    row("`struclus.cluster.stats`", first.seconds(), later.seconds());
    row("of which reading and parsing", part(first, "preProcessing"), part(later, "preProcessing"));
    row("of which clustering", part(first, "compute"), part(later, "compute"));
    row("The server's processor time, all threads", first.cpuSeconds(), later.cpuSeconds());
    compare("CDK parsing and ECFP4", cdk, first, later, 3);
    if (peer != null) {
      compare(
          "the peer", peers.stream().map(PeerCommand.Outcome::seconds).toList(), first, later, 0.5);
      MarkdownTable.paragraph("The peer printed:\n");
      peers.forEach(outcome -> System.out.print(outcome.output().indent(4)));
    }
    describe(size, later.row());
  }

  private void compare(
      String other,
      List<Double> seconds,
      LocalServer.Call first,
      LocalServer.Call later,
      double limit) {
    double median = later(seconds, Double::doubleValue);
    double cold = first.seconds() / seconds.get(0);
    double warm = later.seconds() / median;
    row("Time of " + other, seconds.get(0), median);
    row("**Ratio to " + other + "**", cold, warm);
    targets.atMost("Time against " + other, warm, limit, 2);
    targets.atMost("Time against " + other + ", first call", cold, Math.max(1, limit), 2);
  }

  // The server's summary has no specificity, so the same run is repeated here.
  private void describe(int size, Record summary) {
    Clustering clustering = rig.cluster(size, rig.threads).clustering();
    ClusteringFigures found = ClusteringFigures.of(clustering, size);
    if (summary.get("clusterCount").asInt() != found.clusters()
        || summary.get("noiseCount").asInt() != clustering.noiseCount()
        || summary.get("coverage").asDouble() != found.coverage()) {
      throw new IllegalStateException("The server found " + summary + ", but this JVM " + found);
    }
    MarkdownTable.header(
        "Clusters", "Noise", "Coverage", "Median specificity", "Iterations", "Overruns");
    MarkdownTable.row(
        MarkdownTable.number(found.clusters(), 0),
        MarkdownTable.percent(found.noise()),
        MarkdownTable.number(found.coverage(), 3),
        MarkdownTable.number(found.specificity(), 3),
        MarkdownTable.number(clustering.iterations(), 0),
        MarkdownTable.number((double) clustering.overruns(), 0));
    targets.quality(size, found);
  }

  private static double fingerprintSeconds(List<String> library) {
    long start = System.nanoTime();
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    CircularFingerprinter ecfp4 =
        new CircularFingerprinter(CircularFingerprinter.CLASS_ECFP4, 2048);
    long bits = 0;
    for (String smiles : library) {
      try {
        bits += ecfp4.getBitFingerprint(parser.parseSmiles(smiles)).cardinality();
      } catch (CDKException e) {
        throw new IllegalArgumentException("CDK cannot fingerprint " + smiles, e);
      }
    }
    if (bits == 0) {
      throw new IllegalStateException("CDK's fingerprints are empty");
    }
    return Timing.secondsSince(start);
  }

  private static <T> T later(List<T> runs, ToDoubleFunction<T> seconds) {
    return Timing.median(runs.subList(1, runs.size()), seconds);
  }

  private static double part(LocalServer.Call call, String name) {
    return call.row().get(name + "Millis").asLong() / 1e3;
  }

  private static void row(String what, double first, double later) {
    MarkdownTable.row(what, MarkdownTable.number(first, 2), MarkdownTable.number(later, 2));
  }
}
