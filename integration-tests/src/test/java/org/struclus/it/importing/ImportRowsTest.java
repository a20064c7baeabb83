package org.struclus.it.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;

class ImportRowsTest {
  private static final String METHANOL =
      """

        drawn

        2  1  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
          1.5000    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
        1  2  1  0  0  0  0
      M  END
      """;

  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @Test
  void storesValuesAsGivenAndRenamesThoseNamedLikeOurs() {
    load(
        "[{SMILES: 'CCO', Id: 7, dataset: 'theirs', source_dataset: 'taken', zip: '12', ic50: [1, 2.5], tags: ['a'], gone: null}]");

    assertThat(
            row("MATCH (m:Molecule) RETURN m {.*, ic50: m.ic50[1], tags: m.tags[0]} AS p").get("p"))
        .isEqualTo(
            Map.of(
                "dataset",
                "d",
                "id",
                "7",
                "name",
                "7",
                "smiles",
                "CCO",
                "source_source_dataset",
                "theirs",
                "source_dataset",
                "taken",
                "zip",
                "12",
                "ic50",
                2.5,
                "tags",
                "a"));
  }

  @Test
  void aRowWithoutAnIdIsKnownByItsStructure() {
    assertThat(
            load("[{smiles: 'Oc1ccccc1C'}, {smiles: 'CC1=CC=CC=C1O'}, {smiles: 'Oc1cccc(C)c1'}]"))
        .containsEntry("imported", 2L)
        .containsEntry("duplicates", 1L)
        .containsEntry("problems", List.of());
    assertThat(load("[{smiles: 'Cc1cccc(O)c1'}]")).containsEntry("duplicates", 1L);
  }

  @Test
  void repeatedMeasurementsAreListedOnce() {
    String rows =
        "[{id: 'a', smiles: 'CCO', p: 5, p_values: 'mine', on: date('2020-01-02'), tags: [1, 2]},"
            + " {id: 'a', smiles: 'OCC', p: 5, tags: [1, 2]},"
            + " {id: 'a', smiles: 'CCO', p: 7.5, on: date('2020-01-03'), late: true}]";
    String query =
        "MATCH (m:Molecule) RETURN m {.p, .source_p_values, .late, .tags_values,"
            + " all: [v IN m.p_values | v], days: [v IN m.on_values | v]} AS p";

    for (int imports = 0; imports < 2; imports++) {
      assertThat(load(rows)).containsEntry("problems", List.of());
      assertThat(row(query).get("p"))
          .asInstanceOf(MAP)
          .containsEntry("p", 5L)
          .containsEntry("all", List.of(5.0, 5.0, 7.5))
          .containsEntry("days", List.of("2020-01-02", "2020-01-03"))
          .containsEntry("source_p_values", "mine")
          .containsEntry("late", true)
          .containsEntry("tags_values", null);
    }
  }

  @Test
  void thousandsOfMeasurementsKeepTheirOrder() {
    String query =
        """
        UNWIND range(0, 8999) AS i WITH collect({id: 'm' + i % 3, smiles: 'C', p: i}) AS rows
        CALL struclus.import.rows(rows, {dataset: 'd'}) YIELD duplicates
        RETURN duplicates
        """;

    assertThat(row(query)).containsEntry("duplicates", 8_997L);
    assertThat(row(query)).containsEntry("duplicates", 9_000L);
    assertThat(count("MATCH (m:Molecule) WHERE m.p_values = range(m.p, 8999, 3) RETURN count(m)"))
        .isEqualTo(3);
  }

  @Test
  void takesAMolblock() {
    assertThat(
            row(
                "CALL struclus.import.rows([{molblock: $block}, {smiles: 'OC'}], {dataset: 'd'})",
                Map.of("block", METHANOL)))
        .containsEntry("imported", 1L)
        .containsEntry("duplicates", 1L);
    assertThat(count("MATCH (:Molecule)-[:HAS_ATOM]->(a) RETURN sum(a.hydrogens)")).isEqualTo(4);
  }

  @Test
  void expandsALabelButKeepsWhatTheReleaseStoredForIt() {
    rows("CREATE (:Molecule {dataset: 'd', id: 'old', smiles: 'C* |$;OAc$|'})");

    Map<String, Object> summary =
        row(
            "CALL struclus.import.rows([{id: 'old', molblock: $ester}, {id: 'new', molblock: $ester},"
                + " {id: 'bead', molblock: replace($ester, 'OAc', 'Resin')}], {dataset: 'd'})",
            Map.of("ester", METHANOL.replace("M  END", "A    2\nOAc\nM  END")));

    assertThat(summary)
        .containsEntry("imported", 1L)
        .containsEntry("duplicates", 1L)
        .containsEntry("skipped", 1L);
    assertThat(summary.get("problems").toString()).contains("'old' is already stored", "'Resin'");
    assertThat(count("MATCH (:Molecule {id: 'new'})-[:HAS_ATOM]->(a) RETURN count(a)"))
        .isEqualTo(5);
  }

  @Test
  void skipsAndReportsBadRows() {
    Map<String, Object> summary =
        load(
            "[null, {smi: 'C'}, {smiles: 'C1C'}, {smiles: 'C', x: {a: 1}}, {smiles: 'C', x: [1, 'a']}, {smiles: 'CC'}]");

    assertThat(summary).containsEntry("imported", 1L).containsEntry("skipped", 5L);
    assertThat(summary.get("problems"))
        .asInstanceOf(LIST)
        .extracting("record")
        .containsExactly(1L, 2L, 3L, 4L, 5L);
    assertThat(summary.get("problems").toString())
        .contains("not a map", "'smi'", "'C1C'", "`x` cannot be a property");
    assertThat(count("MATCH (m:Molecule) RETURN count(m)")).isOne();
  }

  @Test
  void needsADatasetAndSaysWhatFailOnErrorLeft() {
    assertThatThrownBy(() -> rows("CALL struclus.import.rows([{smiles: 'C'}])"))
        .hasMessageContaining("`dataset`");
    assertThatThrownBy(
            () ->
                rows(
                    "CALL struclus.import.rows([{smiles: 'C'}, {}, {smiles: 'N'}], {dataset: 'd', failOnError: true})"))
        .hasMessageContainingAll("record 2", "stored before that: 1");
    assertThat(load("[]")).containsEntry("imported", 0L);
    assertThat(count("MATCH (m:Molecule) RETURN count(m)")).isOne();
  }

  @Test
  void isFedByLoadCsvAtOnceOrInBatches() throws IOException {
    Files.writeString(
        Harness.importFolder().resolve("fed.csv"), "key,structure\n007,CCO\n008,CCN\n009,CCS\n");
    String query =
        """
        LOAD CSV WITH HEADERS FROM 'file:///fed.csv' AS row
        WITH linenumber() / $size AS batch, collect(row) AS rows
        CALL struclus.import.rows(rows, {dataset: 'd' + $size, smilesColumn: 'structure', idColumn: 'key'})
        YIELD imported RETURN sum(imported) AS imported
        """;

    assertThat(row(query, Map.of("size", 2))).containsEntry("imported", 3L);
    assertThat(row(query, Map.of("size", 100))).containsEntry("imported", 3L);
    assertThat(count("MATCH (m:Molecule {id: '007', smiles: 'CCO'}) RETURN count(m)")).isEqualTo(2);
  }

  private static Map<String, Object> load(String rows) {
    return row("CALL struclus.import.rows(" + rows + ", {dataset: 'd'})");
  }
}
