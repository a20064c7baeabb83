package org.struclus.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;

class SparkClusteringTest {
  // More than one block holds, so that the sample, the blocks and the merging all take part.
  private static final MadeUpLibrary LARGE = MadeUpLibrary.of(18_000);

  private static SparkSession spark;
  private static Clustering expected;

  @BeforeAll
  static void start() {
    spark = MadeUpLibrary.session("local[2]", new SparkConf());
    expected = LARGE.inCore(Parameters.of(Preset.STANDARD).with(Parameter.RANDOM_SEED, 7L));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16})
  void findsTheClustersOfCoreHoweverItIsPartitioned(int partitions) {
    try (SparkClustering clustering =
        SparkClustering.of(LARGE.frame(spark), Map.of("randomSeed", 7, "partitions", partitions))) {
      LARGE.assertSame(clustering, expected);
    }
  }

  @Test
  void soDoesThePaperPresetAndItLeavesNothingCached() {
    MadeUpLibrary small = MadeUpLibrary.of(150);
    try (SparkClustering clustering =
        SparkClustering.of(
            small.frame(spark), Map.of("preset", "paper", "maxIterations", 2, "partitions", 40))) {
      small.assertSame(
          clustering, small.inCore(Parameters.of(Preset.PAPER).with(Parameter.MAX_ITERATIONS, 2)));
    }
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  @Test
  void badRecordsAreReportedAndARepeatCountsOnce() {
    Dataset<Row> rows =
        spark.sql(
            """
            SELECT * FROM VALUES (1, 'CCO'), (1, 'CCO'), (2, 'OCC'), (3, 'C1CC'), (4, NULL), (NULL, 'CCN')
            AS t(`Reg.No`, Structure)
            """);
    try (SparkClustering clustering =
        SparkClustering.of(rows, Map.of("idColumn", "reg.no", "SMILESCOLUMN", "structure"))) {
      assertThat(clustering.summary())
          .containsEntry("moleculeCount", 2L)
          .containsEntry("duplicates", 1L)
          .containsEntry("skipped", 3L);
      assertThat(clustering.problems().sort("record").collectAsList())
          .extracting(row -> row.getString(1) + ": " + row.getString(2))
          .satisfiesExactly(
              first -> assertThat(first).isEqualTo(": it has no id"),
              second -> assertThat(second).startsWith("3: ").containsIgnoringCase("ring"),
              third -> assertThat(third).isEqualTo("4: it has no SMILES"));
    }
  }

  @Test
  void aTableKeepsItsIdsAndAStructureCountsOnceHoweverItIsSpelled() {
    Dataset<Row> rows =
        spark.sql(
            """
            SELECT * FROM VALUES ('a', 'CCO'), ('a', 'OCC'), ('a', 'CCN'), ('a#2', 'CCN'),
              ('b', 'C[C@H](N)O'), ('b', 'C[C@@H](N)O'), ('b', 'N[C@@H](C)O') AS t(id, smiles)
            """);
    try (SparkClustering clustering = SparkClustering.of(rows, Map.of("partitions", 2))) {
      assertThat(ids(clustering)).containsExactlyInAnyOrder("a", "a", "a#2", "b", "b");
      assertThat(clustering.summary()).containsEntry("duplicates", 2L).containsEntry("skipped", 0L);
      assertThat(clustering.problems().count()).isZero();
    }
  }

  @Test
  void inAFolderOnlyARecordWithoutAnIdIsNamedAfterItsFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.smi"), "CCO 1\nCCN 2\nCCS\nC1CC 4\n");
    Files.writeString(folder.resolve("b.smi"), "OCC 1\nCCCl 2\n[H][H] gas\n");
    Map<String, ?> keys = Map.of("partitions", 2);
    try (SparkClustering clustering =
        SparkClustering.of(
            new InputFiles(spark, folder.toString()).read(SparkConfig.of(keys)), keys)) {
      assertThat(ids(clustering)).containsExactlyInAnyOrder("1", "2", "a.smi:3", "2#2");
      assertThat(clustering.summary()).containsEntry("duplicates", 1L).containsEntry("skipped", 2L);
      assertThat(clustering.problems().collectAsList())
          .extracting(row -> row.getString(1) + " " + row.getString(2))
          .satisfiesExactly(
              gas -> assertThat(gas).isEqualTo("gas the structure has no atom other than hydrogen"),
              bad -> assertThat(bad).startsWith("a.smi:4 'C1CC'").endsWith("at line 4)"),
              renamed -> assertThat(renamed).startsWith("b.smi:2 ").contains("stored as '2#2'"));
    }
  }

  @Test
  void aProblemInAnArchiveNamesItsMember(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("README"), "I drew these.\n");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      zip.putNextEntry(new ZipEntry("b.smi"));
      zip.write("CCO a\nC1CC b\n".getBytes(UTF_8));
    }
    Map<String, ?> keys = Map.of("partitions", 1);
    try (SparkClustering clustering =
        SparkClustering.of(
            new InputFiles(spark, folder.toString()).read(SparkConfig.of(keys)), keys)) {
      assertThat(clustering.problems().collectAsList())
          .singleElement()
          .satisfies(row -> assertThat(row.getString(2)).endsWith("at line 2 of 'b.smi')"));
    }
  }

  @Test
  void aSubfolderBesideTextIsRefusedByName(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("a"));
    Files.writeString(folder.resolve("b.smi"), "CCO b\n");

    assertThatThrownBy(
            () -> new InputFiles(spark, folder.toString()).read(SparkConfig.of(Map.of())))
        .hasMessageContaining("subfolder 'a'");
  }

  @Test
  void aWrongKeyOrColumnOrAnUnreadableInputIsNamed() {
    Dataset<Row> rows = spark.sql("SELECT 'a' AS id, 'C(' AS smiles");
    assertThatThrownBy(() -> SparkClustering.of(rows, Map.of("resolutoin", 2)))
        .hasMessageContaining("Did you mean `resolution`?");
    assertThatThrownBy(() -> SparkClustering.of(rows, Map.of("smilesColumn", "smile")))
        .hasMessageContaining("no column 'smile'");
    assertThatThrownBy(() -> SparkClustering.of(rows, Map.of()))
        .hasMessageContaining("None of the 1 records could be read. One is 'a'");
    assertThatThrownBy(() -> SparkClustering.of(rows.limit(0), Map.of()))
        .hasMessage("The input has no records.");
  }

  @Test
  void plainGraphsAreClusteredFromArrays() {
    Dataset<Row> rows =
        spark.sql(
            """
            SELECT id, array(id % 2, id % 2 + 2, id % 2, id % 2 + 2, 10 + id) AS vertices,
              if(id = 0, array(0, 9, 1), array(0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 0, 1, 3, 4, 1)) AS edges FROM range(41)
            """);
    try (SparkClustering clustering =
        SparkClustering.of(rows.union(rows.filter("id = 7")), Map.of("schema", "graph"))) {
      assertThat(clustering.problems().first().getString(2)).contains("vertex that does not exist");
      assertThat(clustering.members().selectExpr("clusterId", "int(id) % 2").distinct().count())
          .isEqualTo(2);
      assertThat(clustering.summary())
          .containsEntry("clusterCount", 2L)
          .containsEntry("duplicates", 1L);
    }
  }

  @Test
  void parquetWithItsOwnColumnNamesComesBackAsParquet(@TempDir Path folder) throws IOException {
    MadeUpLibrary small = MadeUpLibrary.of(200);
    String in = folder.resolve("in [1]").toString();
    String out = folder.resolve("out").toString();
    small.frame(spark).toDF("reg", "structure").write().parquet(in);
    Map<String, String> keys = Map.of("idColumn", "reg", "smilesColumn", "structure");
    try (SparkClustering clustering =
        SparkClustering.of(new InputFiles(spark, in).read(SparkConfig.of(keys)), keys)) {
      small.assertSame(clustering, small.inCore(Parameters.of(Preset.STANDARD)));
      new OutputFolder(spark, out, OutputFolder.Format.PARQUET).write(clustering, false);
      assertThat(spark.read().parquet(out + "/members").collectAsList())
          .containsExactlyInAnyOrderElementsOf(
              clustering.members().drop("dataset").collectAsList());
      assertThat(spark.read().parquet(out + "/clusters").collectAsList())
          .isEqualTo(clustering.clusters().collectAsList());
    }
  }

  @Test
  void aFolderOfTextFilesComesBackAsCsvThatKeepsItsText(@TempDir Path folder) throws IOException {
    Path in = Files.createDirectory(folder.resolve("my files"));
    Files.writeString(
        in.resolve("a[1] 10:30.csv"), "Name;Smiles\r\n\"say \"\"hi\"\", you\";CCO\r\n=1+1;CCN\r\n");
    Files.writeString(in.resolve("b.smi"), "CCC\nCCCC\n");
    Files.writeString(in.resolve("_SUCCESS"), "");
    SparkConfig config = SparkConfig.of(Map.of());
    String out = folder.resolve("out").toString();
    try (SparkClustering clustering =
        SparkClustering.of(new InputFiles(spark, in.toString()).read(config), Map.of())) {
      new OutputFolder(spark, out, OutputFolder.Format.CSV).write(clustering, false);
    }
    List<String> ids = new ArrayList<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(Path.of(out, "members"), "*.csv")) {
      for (Path part : parts) {
        try (CSVParser csv =
            CSVParser.parse(part, UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
          assertThat(csv.getHeaderNames()).containsExactly("id", "clusterId", "coverage", "smarts");
          csv.forEach(row -> ids.add(row.get("id")));
        }
      }
    }
    assertThat(ids).containsExactlyInAnyOrder("say \"hi\", you", "'=1+1", "b.smi:1", "b.smi:2");
    assertThatThrownBy(() -> new OutputFolder(spark, out, OutputFolder.Format.CSV))
        .hasMessageContaining("already holds 'members'");
  }

  private static List<String> ids(SparkClustering clustering) {
    return clustering.members().collectAsList().stream().map(row -> row.getString(1)).toList();
  }
}
