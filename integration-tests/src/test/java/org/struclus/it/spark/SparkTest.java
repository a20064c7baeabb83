package org.struclus.it.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.LiveServer;
import org.struclus.it.support.PublishedView;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.StoreCheck;
import org.struclus.it.support.Subprocess;

/** {@code ./struclus spark} against {@code struclus.cluster} in a real server. */
class SparkTest {
  private static final int MOLECULES = 1_500;
  private static final int DIFFERENT = 1_300;
  private static final String KEYS = "dataset: 'amides', randomSeed: 7, resolution: 1.5";
  private static final String NODES =
      """
      MATCH (root:Clustering {name: $name})
      RETURN root{.*, name: 0, createdAt: 0} AS root,
        COLLECT { MATCH (root)-[has]->(group) RETURN [type(has), labels(group), group{.*, clustering: 0, tieBreak: 0}]
          ORDER BY group.clusterId } AS groups
      """;

  @TempDir static Path directory;
  private static LiveServer server;
  private static Path file;

  @BeforeAll
  static void cluster() throws Exception {
    server = new LiveServer(directory);
    server.start();
    AmideLibrary.store(server, "amides", MOLECULES, DIFFERENT, true);
    AmideLibrary.store(server, "others", 10, 10, true);
    server.row("CALL struclus.cluster({name: 'plugin', " + KEYS + "})", Map.of());
    file =
        Files.write(
            directory.resolve("my amides.smi"),
            IntStream.range(0, MOLECULES)
                .mapToObj(id -> AmideLibrary.smiles(id % DIFFERENT) + " " + id)
                .toList());
  }

  @AfterAll
  static void discard() throws Exception {
    server.discard();
  }

  @Test
  void fromNeo4jToNeo4jItStoresTheGraphThatThePluginDoes() throws Exception {
    String name = "it's `spark`";
    spark(server.address(), server.address(), 16, "{name: \"" + name + "\", " + KEYS + "}")
        .succeeded();

    assertSameAsThePlugins(name);
    Map<String, Object> named = Map.of("name", name);
    assertThat(server.row("CALL struclus.report($name)", named).get("html"))
        .asString()
        .contains("<svg");
    String explain =
        "MATCH (m:Molecule {dataset: 'amides', id: '5'}) CALL struclus.explain($name, m) YIELD svg, atoms RETURN svg, size(atoms) > 0";
    assertThat(server.row(explain, named))
        .containsValue(true)
        .isEqualTo(server.row(explain, Map.of("name", "plugin")));
    assertThat(server.row("CALL struclus.assign($name, {dataset: 'others'})", named))
        .containsEntry("assigned", 10L);
    new StoreCheck(server).assertWholeAndTidy();
  }

  @Test
  void submittedWithAFileItReplacesAClusteringAsAWhole() throws Exception {
    server.row("CALL struclus.cluster({name: 'replaced', dataset: 'others'})", Map.of());
    SparkSubmit.run(
            directory,
            LiveServer.PASSWORD,
            "--input",
            file.toString(),
            "--output",
            server.address(),
            "--partitions",
            "4",
            "--config",
            "{name: 'replaced', " + KEYS + "}")
        .succeeded();
    assertSameAsThePlugins("replaced");
  }

  @Test
  void fromAFileToCsvItGivesThePluginsRowsAndReportsABadRecord() throws Exception {
    Path withBadRecord =
        Files.writeString(directory.resolve("bad.smi"), Files.readString(file) + "C1CC broken\n");
    RealServer.Outcome outcome =
        spark(
                withBadRecord.toString(),
                "my result",
                1,
                "{\"randomSeed\": 7, \"resolution\": 1.5}",
                "--format",
                "csv")
            .succeeded();

    assertThat(outcome.out()).contains("moleculeCount: " + MOLECULES, "skipped: 1");
    assertThat(outcome.err()).contains("Skipped '");
    assertThat(lines("my result", "problems")).hasSize(2);
    assertThat(lines("my result", "clusters"))
        .hasSize(
            1 + (int) server.count("MATCH (c:Cluster {clustering: 'plugin'}) RETURN count(c)"));
    List<String> members = lines("my result", "members");
    assertThat(members.get(0)).isEqualTo("id,clusterId,coverage,smarts");
    assertThat(members.stream().skip(1).map(line -> line.replace("\"", "")).sorted().toList())
        .isEqualTo(
            server.rows("CALL struclus.cluster.stream({" + KEYS + "})").stream()
                .map(
                    row ->
                        "%s,%s,%s,%s"
                            .formatted(
                                row.get("id"),
                                row.get("clusterId"),
                                row.get("coverage"),
                                Objects.toString(row.get("smarts"), "")))
                .sorted()
                .toList());
  }

  @Test
  void anAwkwardFileGetsThePluginsIdsDuplicatesAndProblems() throws Exception {
    StringBuilder text =
        new StringBuilder(
            """
            smiles,id
            CCO,a
            OCC,a
            CCN,a
            CCS,a#2
            NCC,a#2

            # A comment is no record.
            c1ccccc1O,007
            OC1=CC=CC=C1,007
            Oc1ccccc1,7
            CCCl,
            CCBr,9
            C1CC,open ring
            [CH12],too many hydrogens
            ,no structure
            CC,one,too many
            CC(=O)O,salt
            CC(=O)[O-].[Na+],salt
            """);
    text.append("CCC,").append("x".repeat(1_001)).append('\n');
    for (int number = 0; number < 32; number++) {
      String bits = Integer.toBinaryString(16 + number % 16);
      text.append(number < 16 ? "S" : "[H]S")
          .append(bits.replace("0", "[C@H](C)").replace("1", "[C@@H](C)"))
          .append("O,isomer\n");
    }
    Path awkward = Files.writeString(server.home().resolve("import/awkward.csv"), text);

    Map<String, Object> plugin =
        server.row(
            "CALL struclus.import.file('file:///awkward.csv') YIELD imported, duplicates, skipped, problems"
                + " RETURN imported, duplicates, skipped, [it IN problems | toString(it.record) + ',' + it.reason] AS problems",
            Map.of());
    RealServer.Outcome outcome =
        spark(awkward.toString(), "awkward", 3, "{}", "--format", "csv").succeeded();

    assertThat(plugin)
        .containsEntry("imported", 25L)
        .containsEntry("duplicates", 19L)
        .containsEntry("skipped", 5L);
    assertThat(outcome.out().lines()).contains("moleculeCount: 25", "duplicates: 19", "skipped: 5");
    assertThat(outcome.err()).contains("Skipped '11'", "Renamed '3'");
    assertThat(rows("awkward", "members"))
        .<Object>extracting(row -> row.substring(0, row.indexOf(',')))
        .containsExactlyInAnyOrderElementsOf(
            server.rows("MATCH (m:Molecule {dataset: 'awkward'}) RETURN m.id AS id").stream()
                .map(row -> row.get("id"))
                .toList());
    assertThat(rows("awkward", "problems")).isEqualTo(plugin.get("problems"));
  }

  // Shading renames types, but not the text by which a serialised lambda finds its code.
  @Test
  void noLambdaInTheJarNamesAShadedType() throws IOException {
    try (JarFile jar = new JarFile(SparkSubmit.JAR.toFile())) {
      List<JarEntry> ours =
          jar.stream()
              .filter(entry -> entry.getName().matches("org/struclus/(?!shaded).*\\.class"))
              .toList();
      assertThat(ours).isNotEmpty();
      for (JarEntry entry : ours) {
        assertThat(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))
            .as(entry.getName())
            .doesNotContain("Lit/unimi/", "Lorg/apache/commons/");
      }
    }
  }

  @Test
  void aWrongKeyIsOneLineOfError() throws Exception {
    RealServer.Outcome outcome = spark(file.toString(), "unused", 1, "{\"resolutoin\": 2}");
    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.err()).hasLineCount(1).contains("Did you mean `resolution`?");
  }

  private static void assertSameAsThePlugins(String name) {
    assertThat(PublishedView.read(server, name))
        .isEqualTo(PublishedView.read(server, "plugin"))
        .extracting(it -> it.memberships().size())
        .isEqualTo(MOLECULES);
    assertThat(server.row(NODES, Map.of("name", name)))
        .isEqualTo(server.row(NODES, Map.of("name", "plugin")));
    assertThat(server.count("MATCH (part:StagedPart) RETURN count(part)")).isZero();
  }

  private static List<String> rows(String output, String table) throws IOException {
    return lines(output, table).stream().skip(1).map(line -> line.replace("\"", "")).toList();
  }

  private static List<String> lines(String output, String table) throws IOException {
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(directory.resolve(output).resolve(table), "*.csv")) {
      for (Path part : parts) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines;
  }

  private static RealServer.Outcome spark(
      String input, String output, int partitions, String config, String... more) throws Exception {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of("../struclus").toAbsolutePath().toString(),
                "spark",
                "--input",
                input,
                "--output",
                output,
                "--partitions",
                "" + partitions,
                "--config",
                config));
    words.addAll(List.of(more));
    return Subprocess.run(
        directory,
        Map.of(
            "STRUCLUS_NO_BUILD",
            "1",
            "STRUCLUS_PASSWORD",
            LiveServer.PASSWORD,
            "JAVA_HOME",
            SparkSubmit.JAVA_HOME),
        words);
  }
}
