package org.struclus.it.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;

class ImportTest {
  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @Test
  void storesAMoleculeWholeWithItsFields() throws IOException {
    String text = "smiles\tid\tclass\tdataset\tpKa\n[Na+].[O-]c1ccccc1\t007\tsalt\tmine\t9.9\n";

    assertThat(load("my salts.v1.2.tsv", text, Map.of()))
        .containsEntry("dataset", "my salts.v1.2")
        .containsEntry("imported", 1L)
        .containsEntry("problems", List.of());
    assertThat(Harness.row("MATCH (m:Molecule) RETURN properties(m) AS p").get("p"))
        .isEqualTo(
            Map.of(
                "dataset", "my salts.v1.2",
                "id", "007",
                "name", "007",
                "smiles", "[Na+].[O-]c1ccccc1",
                "class", "salt",
                "source_dataset", "mine",
                "pKa", 9.9));
    assertThat(Harness.count("MATCH (:Molecule)-[:HAS_ATOM]->(:Atom) RETURN count(*)"))
        .isEqualTo(8);
    assertThat(Harness.row("MATCH (a:Atom:Oxygen) RETURN properties(a) AS p").get("p"))
        .isEqualTo(
            Map.of("name", "O", "element", "O", "charge", -1L, "hydrogens", 0L, "aromatic", false));
    assertThat(Harness.count("MATCH ()-[b:BOND {aromatic: true}]->() RETURN sum(b.order)"))
        .isEqualTo(9);
    assertThat(Harness.rows("SHOW INDEXES YIELD name, state"))
        .contains(Map.of("name", "struclus_molecule_dataset_id", "state", "ONLINE"));
  }

  @Test
  void readsASpreadsheetsExport() throws IOException {
    load("sheet.csv", "ID;Name;SMILES\r\n007;\"ethanol; dry\";CCO\r\n", Map.of());

    assertThat(Harness.row("MATCH (m:Molecule) RETURN m.id AS id, m.name AS name"))
        .isEqualTo(Map.of("id", "007", "name", "ethanol; dry"));
  }

  @Test
  void leavesAtomsOutOnRequest() throws IOException {
    load("flat.smi", "CCO\nCCN\n", Map.of("ATOMS", false));

    assertThat(Harness.count("MATCH (n) RETURN count(n)")).isEqualTo(2);
    assertThat(smilesById()).isEqualTo(Map.of("1", "CCO", "2", "CCN"));
  }

  @Test
  void keepsAnotherStructureUnderASuffixedIdAndStoresNothingTwice() throws IOException {
    String text = "CCO a\nOCC a\nCCN a\nNCC a\nCCS a#2\nC[C@H](N)O b\nC[C@@H](N)O b\n";

    Map<String, Object> first = load("ids.smi", text, Map.of());
    assertThat(first).containsEntry("imported", 5L).containsEntry("duplicates", 2L);
    assertThat(first.get("problems"))
        .asInstanceOf(LIST)
        .extracting("record")
        .containsExactly(3L, 5L, 7L);
    assertThat(load("ids.smi", text, Map.of()))
        .containsEntry("imported", 0L)
        .containsEntry("duplicates", 7L);
    assertThat(smilesById())
        .isEqualTo(
            Map.of(
                "a", "CCO", "a#2", "CCN", "a#2#2", "CCS", "b", "C[C@H](N)O", "b#2", "C[C@@H](N)O"));
  }

  @Test
  void givesTheSameIdsOnAnyNumberOfThreadsAndCapsTheProblems() throws IOException {
    String text =
        IntStream.range(0, 1500)
            .mapToObj(i -> "C".repeat(1 + i % 37) + "O id" + i % 20 + "\n")
            .collect(Collectors.joining());

    Map<String, Object> row = load("many.smi", text, Map.of("atoms", false, "concurrency", 1));
    Map<Object, Object> alone = smilesById();
    Harness.clear();
    load("many.smi", text, Map.of("atoms", false));

    assertThat(row).containsEntry("imported", 740L).containsEntry("duplicates", 760L);
    assertThat(row.get("problems")).asInstanceOf(LIST).hasSize(100);
    assertThat(smilesById()).isEqualTo(alone);
  }

  // An id that follows from the structure is found at once, without a walk past the other isomers.
  @Test
  void pastTheCountedSuffixesAnIsomersIdDoesNotDependOnTheOthers() throws IOException {
    List<String> peptides = new ArrayList<>();
    for (int number = 0; number < 64; number++) {
      String bits = Integer.toBinaryString(64 + number);
      peptides.add(bits.replace("0", "N[C@H](C)C(=O)").replace("1", "N[C@@H](C)C(=O)") + "O x");
    }
    load("isomers.smi", String.join("\n", peptides), Map.of("atoms", false));
    Map<Object, Object> inOrder = smilesById();
    Harness.clear();
    Collections.reverse(peptides.subList(9, peptides.size()));
    load("isomers.smi", String.join("\n", peptides), Map.of("atoms", false));

    assertThat(smilesById()).hasSize(64).isEqualTo(inOrder);
  }

  @Test
  void twoImportsAtOnceStoreEachMoleculeOnce() throws IOException {
    Files.writeString(Harness.importFolder().resolve("race.smi"), "CCCCO\n".repeat(500));

    CompletableFuture<?> other =
        CompletableFuture.runAsync(() -> call("file:///race.smi", Map.of()));
    call("file:///race.smi", Map.of());
    other.join();

    assertThat(Harness.count("MATCH (m:Molecule) RETURN count(m)")).isEqualTo(500);
  }

  @Test
  void skipsAndReportsABadRecord() throws IOException {
    Map<String, Object> row = load("bad.smi", "smiles id\nCCO a\nC1CC b\nCCN c\n", Map.of());

    assertThat(row).containsEntry("imported", 2L).containsEntry("skipped", 1L);
    assertThat(row.get("problems").toString()).contains("record=2", "'C1CC'", "line 3");
  }

  @Test
  void failOnErrorStopsAtTheBadRecordAndSaysWhatWasStored() {
    assertThatThrownBy(() -> load("bad.smi", "CCO a\nC1CC b\nCCN c\n", Map.of("failOnError", true)))
        .hasMessageContainingAll("record 2", "'C1CC'", "stored before that: 1");
    assertThat(smilesById()).containsOnlyKeys("a");
  }

  @Test
  void storesPlainGraphsOnce() throws IOException {
    String text = "t # 7\nv 0 a\nv 1 b\ne 0 1 x\nt # 7\nv 0 b\nv 1 a\ne 0 1 x\nt # 7\nv 0 a\n";

    assertThat(load("plain.gspan", text, Map.of()))
        .containsEntry("imported", 2L)
        .containsEntry("duplicates", 1L);
    assertThat(
            Harness.row(
                "MATCH (g:Graph {dataset: 'plain'})-[:HAS_VERTEX]->(v:Vertex)-[e:EDGE]->(w)"
                    + " RETURN g.id + v.label + e.label + w.label AS path"))
        .containsEntry("path", "7axb");
  }

  @Test
  void refusesBadKeysAndEmptyFilesAndWritesNothing() {
    assertThatThrownBy(() -> load("a.smi", "CCO\n", Map.of("datset", "x")))
        .hasMessageContaining("Did you mean `dataset`");
    assertThatThrownBy(() -> load("a.smi", "CCO\n", Map.of("format", "pdf")))
        .hasMessageContainingAll("'pdf'", "'gspan'");
    assertThatThrownBy(() -> load("a.smi", "smiles id\nCCO a\n", Map.of("idColumn", "key")))
        .hasMessageContainingAll("'key'", "smiles, id");
    assertThatThrownBy(() -> load("a.smi", "\n", Map.of())).hasMessageContaining("no records");
    assertThat(Harness.count("MATCH (n) RETURN count(n)")).isZero();
  }

  @Test
  void refusesACallerWithUncommittedWrites() throws IOException {
    Files.writeString(Harness.importFolder().resolve("late.smi"), "CCO\n");
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.createNode();
      assertThat(
              catchThrowable(
                  () ->
                      transaction.execute("CALL struclus.import.file('file:///late.smi')").next()))
          .hasMessageContaining("uncommitted");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "file:///../outside.smi, outside the import folder",
    "file:///%2e%2e/outside.smi, outside the import folder",
    "file:///sub/..%2F..%2Foutside.smi, outside the import folder",
    "file:///%252e%252e/outside.smi, no such file",
    "file:///..%5Coutside.smi, no such file",
    "file:///..\\outside.smi, not a URL",
    "file:///%c0%ae%c0%ae/outside.smi, no such file",
    "file:////../outside.smi, outside the import folder",
    "file:///%2F..%2Foutside.smi, outside the import folder",
    "file:///../outside.smi%00.smi, no such file",
    "file:///a.smi#/../../outside.smi, may not have a query or fragment",
    "url:file:///../outside.smi, only files in the import folder",
    "jar:file:///../outside.zip!/a.smi, only files in the import folder",
    "jrt:/outside.smi, only files in the import folder",
    "file:///missing.smi, no such file",
    "file:///a%00.smi, no such file",
    "file:///, not a file",
    "file://localhost/outside.smi, may not name a host",
    "file:///a.smi?x=1, may not have a query",
    "file:../outside.smi, only files in the import folder",
    "outside.smi, only files in the import folder",
    "jar:file:///outside.smi, only files in the import folder"
  })
  void readsNothingOutsideTheImportFolder(String url, String reason) throws IOException {
    Files.writeString(Harness.importFolder().resolveSibling("outside.smi"), "CCO\n");

    assertRefused(url, reason);
  }

  @Test
  void doesNotConfirmAGuessAtTheImportFoldersName() throws IOException {
    Files.writeString(Harness.importFolder().resolve("back.smi"), "CCO\n");

    assertRefused(
        "file:///../" + Harness.importFolder().getFileName() + "/back.smi",
        "outside the import folder");
  }

  @Test
  void aFailureOfTheFileSystemShowsNoPath() throws IOException {
    Path loop = Harness.importFolder().resolve("loop.smi");
    Files.createSymbolicLink(loop, loop);
    Path folder = Files.createDirectory(Harness.importFolder().resolve("broken"));
    Files.writeString(folder.resolve("B_graph_indicator.txt"), "1\n");
    Files.createSymbolicLink(folder.resolve("B_A.txt"), folder.resolve("gone.txt"));

    assertRefused("file:///loop.smi", "no such file");
    assertRefused("file:///" + "x".repeat(5_000), "no such file");
    assertRefused("file:///broken", "the server cannot read it");
  }

  @Test
  void followsALinkOnlyWithinTheImportFolder(@TempDir Path elsewhere) throws IOException {
    Path folder = Harness.importFolder();
    Path outside = Files.writeString(elsewhere.resolve("outside.smi"), "CCO\n");
    Files.createSymbolicLink(folder.resolve("link.smi"), outside);
    Files.createSymbolicLink(folder.resolve("linked"), elsewhere);
    Files.createSymbolicLink(
        folder.resolve("alias.smi"), Files.writeString(folder.resolve("inside.smi"), "CCN\n"));

    assertRefused("file:///" + outside.toString().replace("/", "%2F"), "no such file");
    assertRefused("file:///linked", "outside the import folder");
    assertRefused("file:///link.smi", "outside the import folder");
    assertRefused("file:///linked/outside.smi", "outside the import folder");
    assertRefused("file:///linked/missing.smi", "outside the import folder");
    assertRefused(outside.toUri().toString(), "no such file");
    assertThat(call("file:///alias.smi", Map.of())).containsEntry("dataset", "alias");
  }

  @Test
  void confinesEachFileOfATuDataset(@TempDir Path elsewhere) throws IOException {
    Path folder = Files.createDirectory(Harness.importFolder().resolve("toy"));
    Files.writeString(folder.resolve("TOY_A.txt"), "1, 2\n2, 1\n");
    Files.writeString(folder.resolve("TOY_graph_indicator.txt"), "1\n1\n");
    Path labels = folder.resolve("TOY_graph_labels.txt");
    Files.createSymbolicLink(labels, Files.writeString(elsewhere.resolve("labels.txt"), "5\n"));

    assertRefused("file:///toy", "outside the import folder");
    assertRefused("file:///toy/TOY_A.txt", "outside the import folder");

    Files.delete(labels);
    Files.writeString(labels, "5\n");
    assertThat(call("file:///toy/TOY_A.txt", Map.of())).containsEntry("dataset", "TOY");
    assertThat(Harness.count("MATCH (g:Graph {class: 5}) RETURN count(g)")).isOne();
  }

  @Test
  void confinesEverythingBelowAFolder(@TempDir Path elsewhere) throws IOException {
    Path below = Files.createDirectories(Harness.importFolder().resolve("vendor/more"));
    Files.writeString(below.resolveSibling("a.smi"), "CCO a\n");
    Files.writeString(below.resolve("b.smi"), "C1CC b\n");
    Path outside = Files.writeString(elsewhere.resolve("outside.smi"), "CCN\n");

    for (Path target : List.of(outside, elsewhere)) {
      Path link = Files.createSymbolicLink(below.resolve("z"), target);
      assertRefused("file:///vendor", "outside the import folder");
      Files.delete(link);
    }
    assertThat(call("file:///vendor", Map.of()))
        .containsEntry("imported", 1L)
        .extractingByKey("problems")
        .asString()
        .contains("line 1 of 'more/b.smi'");
  }

  @Test
  void thePluginReadsAWorkbookInsideATarInsideXz() throws IOException {
    try (InputStream file = ImportTest.class.getResourceAsStream("/screen.tar.xz")) {
      Files.copy(file, Harness.importFolder().resolve("screen.tar.xz"));
    }

    assertThat(call("file:///screen.tar.xz", Map.of())).containsEntry("dataset", "screen");
    assertThat(smilesById()).isEqualTo(Map.of("a", "CCO", "b", "c1ccccc1", "c", "CC(=O)N"));
    assertThat(Harness.row("MATCH (m:Molecule {id: 'c'}) RETURN m.IC50 AS v, m.Made AS day"))
        .isEqualTo(Map.of("v", 0.125, "day", "2024-03-14"));
  }

  private static void assertRefused(String url, String reason) {
    assertThatThrownBy(() -> call(url, Map.of()))
        .hasMessageContaining(reason)
        .extracting(Throwables::getStackTrace, STRING)
        .doesNotContain(Harness.importFolder().getParent().toString());
    assertThat(Harness.count("MATCH (n) RETURN count(n)")).isZero();
  }

  private static Map<String, Object> load(String name, String text, Map<String, Object> config)
      throws IOException {
    Files.writeString(Harness.importFolder().resolve(name), text);
    return call("file:///" + name, config);
  }

  private static Map<String, Object> call(String url, Map<String, Object> config) {
    return Harness.row(
        "CALL struclus.import.file($url, $config)", Map.of("url", url, "config", config));
  }

  private static Map<Object, Object> smilesById() {
    return Harness.rows("MATCH (m:Molecule) RETURN m.id AS id, m.smiles AS smiles").stream()
        .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("smiles")));
  }
}
