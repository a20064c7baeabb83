package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.PlantedGraphs;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.TimedRun;
import org.struclus.benchmarks.run.Timing;

/** Time and memory against size, in this JVM, on the diverse library and on planted clusters. */
record ScalingSection(SpeedRig rig, SpeedTargets targets, ScalingPlot plot) {
  // Ten times the size may cost twelve times as much.
  private static final double ALLOWANCE = 1.3;

  /** The input of one size. It is made before the clock starts and the idle heap is measured. */
  private record Workload(Supplier<TimedRun> run, @Nullable LabelledSet planted) {}

  /** What is kept of one size. The heap is measured only for the smallest and the largest. */
  private record Point(
      int size,
      double seconds,
      Map<String, Double> phases,
      LiveHeap.@Nullable Peak peak,
      ClusteringFigures found,
      OptionalDouble nvi) {}

  void printDiverse(List<Integer> sizes) throws IOException, InterruptedException {
    // Reads the library once, and not again for each size.
    rig.smiles(last(sizes));
    List<Point> points =
        print(
            "diverse molecules",
            sizes,
            size -> new Workload(() -> rig.cluster(size, rig.threads), null));
    for (Point end : List.of(points.get(0), last(points))) {
      targets.quality(end.size, end.found);
    }
  }

  void printPlanted(List<Integer> sizes) throws IOException, InterruptedException {
    Point largest = last(print("planted graphs", sizes, this::planted));
    targets.atLeast(
        "NVI on " + MarkdownTable.number(largest.size, 0) + " planted graphs",
        largest.nvi.orElseThrow(),
        0.99,
        4);
  }

  private Workload planted(int size) {
    LabelledSet sample = PlantedGraphs.generate(size, 1);
    return new Workload(
        () -> TimedRun.of(sample.graphs(), graph -> graph, rig.parameters, rig.threads), sample);
  }

  private List<Point> print(String name, List<Integer> sizes, IntFunction<Workload> workloads)
      throws IOException, InterruptedException {
    MarkdownTable.heading("Scaling on %s, on %d threads".formatted(name, rig.threads));
    MarkdownTable.header(
        "Size",
        "Seconds",
        "Microseconds each",
        "Peak (MiB)",
        "Bytes each",
        "Clusters",
        "Noise",
        "Coverage",
        "Median specificity",
        "NVI");
    List<Point> points = new ArrayList<>();
    Map<String, Map<String, Double>> phases = new LinkedHashMap<>();
    for (int size : sizes) {
      boolean smallest = points.isEmpty();
      Point point = measure(size, workloads.apply(size), smallest, smallest || size == last(sizes));
      row(point);
      points.add(point);
      phases.put(MarkdownTable.number(size, 0), point.phases);
      plot.add(name, size, point.seconds);
    }
    TimedRun.printPhases(phases);

    Point from = points.get(0);
    Point to = last(points);
    String span =
        ", %s against %s %s"
            .formatted(MarkdownTable.number(to.size, 0), MarkdownTable.number(from.size, 0), name);
    double limit = ALLOWANCE * to.size / from.size;
    targets.atMost("Time" + span, to.seconds / from.seconds, limit, 1);
    targets.atMost("Memory" + span, bytes(to) / bytes(from), limit, 1);
    return points;
  }

  private Point measure(int size, Workload workload, boolean smallest, boolean withHeap)
      throws IOException, InterruptedException {
    Point timed = time(size, workload, smallest);
    LiveHeap.Peak peak =
        withHeap ? LiveHeap.ofThisJvm().peakOf(workload.run::get, timed.seconds) : null;
    return new Point(size, timed.seconds, timed.phases, peak, timed.found, timed.nvi);
  }

  // The smallest size is the base of the ratios. Timed with a cold JIT, it would flatter them.
  private Point time(int size, Workload workload, boolean smallest) {
    List<TimedRun> runs =
        Stream.generate(workload.run).limit(smallest ? 1 + rig.rounds : 1).toList();
    TimedRun run = Timing.median(runs.subList(smallest ? 1 : 0, runs.size()), TimedRun::seconds);
    LabelledSet planted = workload.planted;
    return new Point(
        size,
        run.seconds(),
        run.phases(),
        null,
        ClusteringFigures.of(run.clustering(), size),
        planted == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(planted.score(run.clustering()).nvi()));
  }

  private static void row(Point point) {
    LiveHeap.Peak peak = point.peak;
    MarkdownTable.row(
        MarkdownTable.number(point.size, 0),
        MarkdownTable.number(point.seconds, 2),
        MarkdownTable.number(1e6 * point.seconds / point.size, 0),
        peak == null ? "" : MarkdownTable.mebibytes(peak.bytes()),
        peak == null ? "" : MarkdownTable.number(bytes(point) / point.size, 0),
        MarkdownTable.number(point.found.clusters(), 0),
        MarkdownTable.percent(point.found.noise()),
        MarkdownTable.number(point.found.coverage(), 3),
        MarkdownTable.number(point.found.specificity(), 3),
        point.nvi.isPresent() ? MarkdownTable.number(point.nvi.getAsDouble(), 4) : "");
  }

  private static double bytes(Point point) {
    return (double) Objects.requireNonNull(point.peak).bytes();
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
