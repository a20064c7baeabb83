package org.struclus.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Model;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.StruClus;

/** Made-up series of molecules, some of them twice, and what `core` alone makes of them. */
record MadeUpLibrary(List<String> smiles) {
  private static final List<String> CORES =
      List.of(
          "c1cc(X)c2nc(Y)nc(Z)c2c1",
          "O=C(NX)c1cc(Y)c(Z)s1",
          "O=S(=O)(X)N1CC(Y)N(Z)CC1",
          "c1(X)nn(Y)c2c1CCN(Z)C2",
          "O=C1N(X)C(=O)C(Y)(Z)N1",
          "C1C(X)CC2C(Y)C(Z)CCC2C1");
  private static final List<String> ENDS =
      List.of(
          "C",
          "CC",
          "C(C)C",
          "CO",
          "CCN",
          "CF",
          "CCl",
          "COC",
          "CSC",
          "CC#N",
          "c3ccccc3",
          "C3CCOCC3",
          "c3ccncc3",
          "C3CC3",
          "c3ccsc3",
          "c3ccc4ccccc4c3",
          "CCCCCC",
          "c3ccc(Br)cc3");

  static MadeUpLibrary of(int count) {
    Random random = new Random(count);
    List<String> smiles = new ArrayList<>(List.of("[Xe]", "FB(F)F"));
    while (smiles.size() < count) {
      String molecule = CORES.get(random.nextInt(CORES.size()));
      for (String place : List.of("X", "Y", "Z")) {
        molecule = molecule.replace(place, ENDS.get(random.nextInt(ENDS.size())));
      }
      smiles.add(random.nextInt(20) == 0 ? smiles.get(random.nextInt(smiles.size())) : molecule);
    }
    return new MadeUpLibrary(smiles);
  }

  static SparkSession session(String master, SparkConf more) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config(more)
        .getOrCreate();
  }

  /** Starts a master and workers in this JVM. Each executor is a process of its own. */
  static SparkSession withExecutors(int count, int cores, int mebibytes, SparkConf more)
      throws IOException {
    Path home = Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars")).getParent();
    Files.writeString(home.resolve("RELEASE"), "");
    return session(
        "local-cluster[%d,%d,%d]".formatted(count, cores, mebibytes),
        more.set("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .set("spark.executor.memory", mebibytes + "m"));
  }

  /** A molecule's id is its position. */
  Dataset<Row> frame(SparkSession spark) {
    List<Row> rows =
        IntStream.range(0, smiles.size())
            .mapToObj(i -> RowFactory.create("" + i, smiles.get(i)))
            .toList();
    return spark.createDataFrame(rows, StructType.fromDDL("id string, smiles string"));
  }

  Clustering inCore(Parameters parameters) {
    return StruClus.cluster(
        smiles.stream().map(Standardization.DEFAULT::graph).toList(), parameters);
  }

  void assertSame(SparkClustering actual, Clustering expected) {
    Model model = expected.model();
    assertThat(model.clusters()).hasSizeGreaterThan(2);
    List<Row> members = new ArrayList<>();
    for (int i = 0; i < smiles.size(); i++) {
      Assignment to = expected.assignment(i);
      String smarts =
          to.isNoise()
              ? null
              : Standardization.DEFAULT.smarts(pattern(model, to.cluster(), to.representative()));
      members.add(RowFactory.create("", "" + i, (long) to.cluster(), to.coverage(), smarts));
    }
    assertThat(new HashSet<>(actual.members().collectAsList())).isEqualTo(new HashSet<>(members));

    List<Row> clusters = new ArrayList<>();
    List<Row> representatives = new ArrayList<>();
    for (int c = 0; c < model.clusters().size(); c++) {
      ClusterSummary summary = expected.summary(c);
      clusters.add(
          RowFactory.create(
              (long) c,
              (long) summary.size(),
              summary.coverage(),
              "" + summary.exemplar(),
              Standardization.DEFAULT.smarts(pattern(model, c, 0))));
      for (int rank = 0; rank < summary.support().size(); rank++) {
        Substructure pattern = pattern(model, c, rank);
        representatives.add(
            RowFactory.create(
                (long) c,
                (long) rank,
                Standardization.DEFAULT.smarts(pattern),
                pattern.smiles(),
                summary.support().get(rank),
                summary.specificity().get(rank)));
      }
    }
    assertThat(
            actual
                .clusters()
                .select("clusterId", "size", "coverage", "exemplar", "smarts")
                .collectAsList())
        .isEqualTo(clusters);
    assertThat(actual.representatives().collectAsList()).isEqualTo(representatives);
    assertThat(actual.summary())
        .containsEntry("moleculeCount", (long) smiles.size())
        .containsEntry("noiseCount", (long) expected.noiseCount())
        .containsEntry("coverage", expected.coverage())
        .containsEntry("ranIterations", (long) expected.iterations())
        .containsEntry("overruns", expected.overruns());
  }

  private static Substructure pattern(Model model, int cluster, int rank) {
    return new Substructure(
        model.clusters().get(cluster).representatives().get(rank), model.ringMarks());
  }
}
