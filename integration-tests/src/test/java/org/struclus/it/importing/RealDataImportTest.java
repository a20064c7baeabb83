package org.struclus.it.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.it.Harness;

/** Imports files that other people wrote, from the folder that {@code struclus.data} names. */
class RealDataImportTest {
  private static final String DATA = System.getProperty("struclus.data", "");

  @BeforeEach
  void clear() {
    assumeTrue(!DATA.isEmpty(), "the system property struclus.data is not set");
    Harness.clear();
  }

  @Test
  void everyRecordOfAnUncleanedScreenIsAccountedFor() throws IOException {
    Files.copy(
        Path.of(DATA, "library", "hiv_screen.smi.gz"),
        Harness.importFolder().resolve("hiv_screen.smi.gz"));

    Map<String, Object> summary =
        row("CALL struclus.import.file('file:///hiv_screen.smi.gz', {atoms: false})");

    assertThat(summary)
        .containsEntry("imported", 41_913L)
        .containsEntry("duplicates", 0L)
        .containsEntry("skipped", 0L);
    assertThat(count("MATCH (m:Molecule {dataset: 'hiv_screen'}) RETURN count(DISTINCT m.id)"))
        .isEqualTo(41_913);
  }

  @Test
  void everyRecordOfOtherToolkitsFilesIsAccountedFor() throws IOException {
    List<String> lines = Files.readAllLines(Path.of(DATA, "formats", "expected.tsv"));
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Files.copy(Path.of(DATA, "formats", cells[0]), Harness.importFolder().resolve(cells[0]));
      String query =
          "CALL struclus.import.file('file:///' + $file, {atoms: false})"
              + " YIELD imported, duplicates, skipped RETURN imported + duplicates + skipped AS n";

      assertThat(row(query, Map.of("file", cells[0])))
          .as(cells[0])
          .containsEntry("n", Long.valueOf(cells[1]));
    }
  }

  @ParameterizedTest
  @CsvSource({"MUTAG, 188, 3371, 3721", "Cuneiform, 267, 5680, 11961"})
  void aTuDatasetLoadsAsPlainGraphsAndClusters(String name, long graphs, long vertices, long edges)
      throws IOException {
    Path folder = Files.createDirectory(Harness.importFolder().resolve(name));
    try (Stream<Path> files = Files.list(Path.of(DATA, "graphs", name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }

    assertThat(row("CALL struclus.import.file('file:///" + name + "/')"))
        .containsEntry("dataset", name)
        .containsEntry("imported", graphs);
    assertThat(count("MATCH (v:Vertex) RETURN count(v)")).isEqualTo(vertices);
    assertThat(count("MATCH ()-[e:EDGE]->() RETURN count(e)")).isEqualTo(edges);
    Map<String, Object> summary = row("CALL struclus.cluster({schema: 'graph'})");
    assertThat(summary).containsEntry("moleculeCount", graphs).containsEntry("skipped", 0L);
    assertThat((Long) summary.get("clusterCount")).isGreaterThan(1);
    assertThat(row("CALL struclus.evaluate('default', 'class')"))
        .containsEntry("evaluated", graphs);
  }
}
