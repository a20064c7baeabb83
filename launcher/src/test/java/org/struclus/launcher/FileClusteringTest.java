package org.struclus.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.launcher.neo4j.Checkout;

/** {@code struclus cluster FILE} in this process. */
class FileClusteringTest {
  private static final List<String> GROUPS = List.of("F", "Cl", "Br", "I", "C", "OC", "CC", "N");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path file;
  private Path results;

  @BeforeEach
  void writeTwoSeries() throws IOException {
    StringBuilder text =
        new StringBuilder("id,SMILES,IC50,clusterId,R1,source_R1,logP,empty,note\n");
    for (int i = 0; i < GROUPS.size(); i++) {
      text.append(
          "a%d,O=C(Nc1ccc(%s)cc1)c1ccc2ncccc2c1,0.%d0,mine,r,s,-1.50,,=1+1\n"
              .formatted(i, GROUPS.get(i), i + 1));
      text.append(
          "b%d,O=S(=O)(N1CCOCC1)c1sc(%s)nn1,> 99,,,,007,,\"x, y\"\n".formatted(i, GROUPS.get(i)));
    }
    text.append("bad,C1CC,1\n").append("a0,O=C(Nc1ccc(F)cc1)c1ccc2ncccc2c1,0.30\n");
    file = Files.writeString(folder.resolve("in.csv"), text);
    results = folder.resolve("my results");
  }

  @Test
  void membersKeepEveryColumnAsItWasWritten() throws IOException {
    assertThat(cluster()).isZero();

    List<CSVRecord> members = table("members.csv");
    assertThat(members).hasSize(16);
    assertThat(member("a0"))
        .containsEntry("SMILES", "O=C(Nc1ccc(F)cc1)c1ccc2ncccc2c1")
        .containsEntry("R1", "F[*:1]")
        .containsEntry("IC50", "0.10")
        .containsEntry("IC50_values", "0.10; 0.30")
        .containsEntry("source_clusterId", "mine")
        .containsEntry("source_source_R1", "r")
        .containsEntry("source_R1", "s")
        .containsEntry("logP", "-1.50")
        .containsEntry("empty", "")
        .containsEntry("note", "'=1+1")
        .doesNotContainKey("source_id");
    assertThat(member("b1")).containsEntry("logP", "007").containsEntry("note", "x, y");
    assertThat(out.toString())
        .contains("Read 16 molecules, merged 1 repeated record, skipped 1 bad record.")
        .contains("Found 2 clusters", results.resolve("report.html").toString());
    assertThat(err.toString()).contains("record 17: 'C1CC' is not a valid SMILES", "line 18");
  }

  @Test
  void anSdFileKeepsItsTitlesAndFields() throws IOException {
    Files.writeString(
        file,
        """
        methanol
          test

          2  1  0  0  0  0  0  0  0  0999 V2000
            0.0000    0.0000    0.0000 C   0  0
            1.0000    0.0000    0.0000 O   0  0
          1  2  1  0
        M  END
        > <ID>
        m1

        > <smiles>
        theirs

        > <weight>
        32.0400

        $$$$
        """);
    assertThat(cluster()).isZero();
    assertThat(member("m1"))
        .containsEntry("ID", "m1")
        .containsEntry("name", "methanol")
        .containsEntry("source_smiles", "theirs")
        .containsEntry("weight", "32.0400");
  }

  @Test
  void withAPropertyTheBestClusterComesFirst() throws IOException {
    assertThat(cluster("--property=IC50", "--active=1")).isZero();

    List<CSVRecord> clusters = table("clusters.csv");
    assertThat(clusters.get(0).toMap())
        .containsEntry("clusterId", member("a0").get("clusterId"))
        .containsEntry("better", "lower")
        .containsEntry("actives", "8")
        .containsEntry("enrichment", "2.0");
    assertThat(clusters.get(1).toMap()).containsEntry("medianQualifier", ">");
  }

  @Test
  void theClosingLinesRoundMediansAndOwnUpToUnreadValues() throws IOException {
    Files.writeString(
        file,
        """
        id,smiles,IC50
        a,COc1cc2ncnc(Nc3cccc(Cl)c3)c2cc1OC,１３０
        b,COc1cc2ncnc(Nc3cccc(Br)c3)c2cc1OC,540
        c,COc1cc2ncnc(Nc3cccc(F)c3)c2cc1OC,approx. 7
        """);
    assertThat(cluster("--property=IC50")).isZero();
    assertThat(out.toString().lines())
        .contains(
            "  cluster 0: 4-anilino-6,7-dimethoxyquinazoline, 3 molecules, median 265",
            "In the clusters, a value could not be read for 1 molecule, such as 'approx. 7'.");
  }

  @Test
  void anAromaticRingInAMacrocycleIsCutOnlyOnRequestAndNeverShownAsAnAlkene() throws IOException {
    Files.writeString(
        file,
        """
        id,smiles
        M-1,O=C1NCCOCCCCOCCNC(=O)c2cccc1c2
        M-2,O=C1NCCOCCCCOCCNC(=O)c2nccc1c2
        """);
    assertThat(cluster()).isZero();
    assertThat(table("clusters.csv")).isEmpty();

    assertThat(cluster("--set=completeRings=false")).isZero();
    assertThat(table("clusters.csv").get(0).get("smiles").replace("=O", "").replace("O=", ""))
        .contains("OCCCCO")
        .doesNotContain("=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--property=IC5 | 1 | Did you mean 'IC50'?",
        "--property=note | 1 | If it holds classes",
        "--fail-on-error | 1 | record 17",
        "--smiles-column=none | 1 | no column 'none'",
        "--active=1 | 2 | needs `property`",
        "--set=resolutoin=2 | 2 | Did you mean `resolution`?",
        "--set=resolution=high | 2 | Invalid value 'high'",
        "--set=resolution | 2 | KEY=VALUE",
        "--dataset=d | 2 | either FILE"
      })
  void aMistakeIsRefusedBeforeTheClustering(String option, int exitCode, String message) {
    assertThat(cluster(option)).isEqualTo(exitCode);
    assertThat(err.toString()).contains(message).doesNotContain("Clustering");
    assertThat(results).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "'',no records",
    "'smiles,id|C1CC,a',none of its 1",
    "t # 0|v 0 1|v 1 1|e 0 1 1,plain graphs"
  })
  void aFileWithoutMoleculesFails(String lines, String message) throws IOException {
    Files.writeString(file, lines.replace('|', '\n'));
    assertThat(cluster()).isEqualTo(1);
    assertThat(err.toString()).contains(message);
    assertThat(results).doesNotExist();
  }

  @Test
  void onlyItsOwnFilesAreReplaced() throws IOException {
    Path notes = Files.writeString(Files.createDirectory(results).resolve("notes.txt"), "mine");
    assertThat(cluster()).isZero();
    assertThat(cluster("--set=minClusterSize=9")).isZero();
    assertThat(table("clusters.csv")).isEmpty();
    assertThat(notes).hasContent("mine");

    Path members = results.resolve("members.csv");
    assertThat(run("cluster", members.toString(), "--output=" + results)).isEqualTo(1);
    assertThat(err.toString()).contains("members.csv is the input");
    assertThat(run("cluster", folder.toString(), "--output=" + results)).isEqualTo(1);
    assertThat(err.toString()).contains("would lie in the input");

    String edited = Files.readString(members) + "my own row\n";
    Files.writeString(members, edited);
    assertThat(cluster()).isEqualTo(1);
    assertThat(err.toString()).contains("members.csv was not written by this command");
    assertThat(Files.readString(members)).isEqualTo(edited);
  }

  @Test
  void theServersFormRefusesTheFilesOptionsAndWrongKeysWithoutStarting() {
    assertThat(run("cluster", "--dataset=d", "--property=IC50")).isEqualTo(2);
    assertThat(run("cluster", "--dataset=d", "--set=prest=paper")).isEqualTo(2);
    assertThat(run("cluster", file.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("--property goes with FILE", "`preset`?", "--output DIR");
    assertThat(folder.resolve(".struclus")).doesNotExist();
  }

  private Map<String, String> member(String id) throws IOException {
    return table("members.csv").stream()
        .filter(row -> row.get("id").equals(id))
        .findFirst()
        .orElseThrow()
        .toMap();
  }

  private List<CSVRecord> table(String name) throws IOException {
    return CSVParser.parse(
            Files.readString(results.resolve(name)), CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }

  private int cluster(String... options) {
    return run(
        Stream.concat(
                Stream.of("cluster", file.toString(), "--output=" + results), Stream.of(options))
            .toArray(String[]::new));
  }

  private int run(String... arguments) {
    return new Launcher(new Checkout(folder, folder.resolve("plugin.jar"), "./struclus"), "")
        .commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(arguments);
  }
}
