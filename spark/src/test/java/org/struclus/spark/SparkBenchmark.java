package org.struclus.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.struclus.benchmarks.data.PlantedGraphs;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.Quality;
import org.struclus.cluster.StruClus;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Workers;

/** Spark at scale. Its name keeps it out of {@code mvn verify}; {@code spark/measure} runs it. */
class SparkBenchmark {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int PLANTED_PER_TASK = 50_000;
  private static final int EXECUTOR_MEBIBYTES = 12_000;

  /** From a file to a cluster for each molecule, both ways in one JVM, and Spark first. */
  @Test
  void diverse() throws IOException {
    String file = System.getProperty("struclus.input");
    // Both then find the shared code compiled.
    inCore(file, 50_000);
    long start = System.nanoTime();
    Map<String, Object> summary;
    try (SparkSession spark = MadeUpLibrary.session("local[*]", new SparkConf())) {
      SparkConfig config = SparkConfig.of(Map.of());
      Costs costs = new Costs(spark);
      try (SparkClustering clustering =
          SparkClustering.of(
              new InputFiles(spark, file).read(config), config, phase -> print(phase, start))) {
        summary = clustering.summary();
        costs.print();
      }
    }
    double onSpark = secondsSince(start);
    long second = System.nanoTime();
    Clustering alone = inCore(file, Integer.MAX_VALUE);
    double inCore = secondsSince(second);
    assertThat(summary)
        .containsEntry("coverage", alone.coverage())
        .containsEntry("clusterCount", (long) alone.model().clusters().size());
    System.out.printf(
        "%s%nSpark %.1f s, core %.1f s, ratio %.2f, on %d cores%n",
        summary, onSpark, inCore, onSpark / inCore, CORES);
  }

  /** The graphs are made on the executor, which is a process of its own. */
  @Test
  void planted() throws IOException {
    int tasks = Integer.getInteger("struclus.input") / PLANTED_PER_TASK;
    SparkConf conf =
        new SparkConf()
            .set("spark.executor.extraJavaOptions", "-XX:+UseParallelGC")
            .set("spark.memory.fraction", "0.55");
    try (SparkSession spark = MadeUpLibrary.withExecutors(1, CORES, EXECUTOR_MEBIBYTES, conf)) {
      JavaRDD<Row> rows =
          JavaSparkContext.fromSparkContext(spark.sparkContext())
              .parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
              .flatMap(
                  task -> {
                    AtomicInteger number = new AtomicInteger(task * PLANTED_PER_TASK);
                    return PlantedGraphs.stream(1, task)
                        .limit(PLANTED_PER_TASK)
                        .map(planted -> row(number.getAndIncrement(), planted))
                        .iterator();
                  });
      Dataset<Row> graphs =
          spark.createDataFrame(
              rows, StructType.fromDDL("id string, vertices array<int>, edges array<int>"));
      long start = System.nanoTime();
      Costs costs = new Costs(spark);
      try (SparkClustering clustering =
          SparkClustering.of(
              graphs, SparkConfig.of(Map.of("schema", "graph")), phase -> print(phase, start))) {
        System.out.printf(
            "%s%n%.0f s, with a driver of %d MiB%n",
            clustering.summary(), secondsSince(start), Runtime.getRuntime().maxMemory() >> 20);
        costs.print();
        IntArrayList classes = new IntArrayList();
        IntArrayList clusters = new IntArrayList();
        for (Row cell :
            clustering
                .members()
                .selectExpr("int(split(id, ' ')[1]) AS class", "int(clusterId) AS cluster")
                .groupBy(col("class"), col("cluster"))
                .count()
                .collectAsList()) {
          for (long i = 0; i < cell.getLong(2); i++) {
            classes.add(cell.getInt(0));
            clusters.add(cell.getInt(1));
          }
        }
        assertThat(classes.size()).isEqualTo(tasks * PLANTED_PER_TASK);
        System.out.printf(
            "NVI %.4f%n", Quality.of(classes.toIntArray(), clusters.toIntArray()).nvi());
      }
    }
  }

  /** What the executors have spent. */
  private static final class Costs extends SparkListener {
    private final SparkSession spark;
    private final AtomicLong taskMillis = new AtomicLong();
    private final AtomicLong shuffled = new AtomicLong();

    Costs(SparkSession spark) {
      this.spark = spark;
      spark.sparkContext().addSparkListener(this);
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      taskMillis.addAndGet(event.taskInfo().duration());
      shuffled.addAndGet(event.taskMetrics().shuffleWriteMetrics().bytesWritten());
    }

    void print() {
      long cached =
          Stream.of(spark.sparkContext().getRDDStorageInfo())
              .mapToLong(rdd -> rdd.memSize() + rdd.diskSize())
              .sum();
      System.out.printf(
          "Tasks %d s, shuffled %d MiB, cached %d MiB%n",
          taskMillis.get() / 1000, shuffled.get() >> 20, cached >> 20);
    }
  }

  // The id holds the planted class.
  private static Row row(int number, PlantedGraphs.Planted planted) {
    LabelledGraph graph = planted.graph();
    IntArrayList edges = new IntArrayList();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        edges.addAll(IntArrayList.of(v, graph.target(arc), graph.arcLabel(arc)));
      }
    }
    return RowFactory.create(
        number + " " + planted.cluster(),
        IntStream.range(0, graph.vertexCount()).map(graph::label).toArray(),
        edges.toIntArray());
  }

  private static Clustering inCore(String file, int limit) throws IOException {
    List<String> smiles = new ArrayList<>();
    try (EntryReader reader = EntryReader.open(Path.of(file), ReadOptions.DETECT)) {
      for (Entry entry; smiles.size() < limit && (entry = reader.next()) != null; ) {
        smiles.add(((Entry.Structure) entry).smiles());
      }
    }
    Parameters parameters = Parameters.of(Preset.STANDARD);
    ExecutorService pool = Executors.newFixedThreadPool(CORES);
    try {
      Workers workers = new Workers(pool, CORES, () -> {});
      List<LabelledGraph> graphs =
          workers.map(
              smiles.size(),
              () -> smiles,
              (all, i) -> parameters.prepare(Standardization.DEFAULT.graph(all.get(i))));
      return StruClus.cluster(graphs, parameters, workers, phase -> {});
    } finally {
      pool.shutdown();
    }
  }

  private static void print(String phase, long start) {
    System.out.printf("%6.1f s %s%n", secondsSince(start), phase);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
