package org.struclus.it.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;

/** Imports under the user's own constraints and indexes. */
class UsersSchemaTest {
  private static final String IMPORT = "CALL struclus.import.rows($rows, {dataset: 'd'})";

  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @AfterEach
  void dropTheUsersSchema() {
    rows("DROP CONSTRAINT mine IF EXISTS");
    rows("DROP INDEX mine IF EXISTS");
  }

  @Test
  void aRecordThatBreaksAConstraintIsSkippedAndTheFirstWins() {
    rows("CREATE CONSTRAINT mine FOR (m:Molecule) REQUIRE m.code IS UNIQUE");

    Map<String, Object> result =
        row(IMPORT, records(i -> Map.of("id", "m" + i, "smiles", "CCO", "code", i % 90)));

    assertThat(result).containsEntry("imported", 90L).containsEntry("skipped", 10L);
    assertThat(((List<?>) result.get("problems")).get(0).toString())
        .contains("record=91", "breaks a constraint", "`code`");
    assertThat(count("MATCH (m:Molecule) WHERE m.id = 'm' + m.code RETURN count(m)")).isEqualTo(90);
    assertThat(count("MATCH (a:Atom) RETURN count(a)")).isEqualTo(3 * 90);
  }

  @Test
  void aValueThatIsTooLongForAnIndexCostsOnlyItsRecord() {
    rows("CREATE INDEX mine FOR (m:Molecule) ON (m.smiles)");
    rows("CALL db.awaitIndexes()");
    String tooLong = "[13CH2]".repeat(1_500);

    Map<String, Object> result =
        row(IMPORT, records(i -> Map.of("id", "m" + i, "smiles", i == 41 ? tooLong : "CCO")));

    assertThat(result).containsEntry("imported", 99L).containsEntry("skipped", 1L);
    assertThat(result.get("problems").toString()).contains("record=42", "an index refuses it");
  }

  @Test
  void aRepeatedRowWhoseValuesBreakAConstraintIsAProblem() {
    rows("CREATE CONSTRAINT mine FOR (m:Molecule) REQUIRE m.code IS UNIQUE");
    List<Map<String, Object>> rows =
        List.of(
            Map.of("id", "a", "smiles", "C", "code", 1),
            Map.of("id", "b", "smiles", "N"),
            Map.of("id", "b", "smiles", "N", "code", 1),
            Map.of("id", "a", "smiles", "C", "code", 2));

    assertThat(row(IMPORT, Map.of("rows", rows)).get("problems").toString())
        .contains("record=3", "cannot be added to 'b'");
    assertThat(count("MATCH (m:Molecule) WHERE m.code_values = [1, 2] RETURN count(m)")).isOne();
  }

  @Test
  void withFailOnErrorARefusedRecordStopsTheImport() {
    rows("CREATE CONSTRAINT mine FOR (m:Molecule) REQUIRE m.smiles IS UNIQUE");

    assertThatThrownBy(
            () ->
                row(
                    "CALL struclus.import.rows($rows, {dataset: 'd', failOnError: true})",
                    records(i -> Map.of("id", "m" + i, "smiles", "CCO"))))
        .hasMessageContainingAll("record 2 cannot be stored", "breaks a constraint");
  }

  @Test
  void aConstraintOnDatasetAndIdTakesThePlaceOfOurIndex() {
    row("CALL struclus.import.rows([{id: 'm0', smiles: 'CCN'}], {dataset: 'd'})");
    rows("DROP INDEX struclus_molecule_dataset_id IF EXISTS");
    rows("CREATE CONSTRAINT mine FOR (m:Molecule) REQUIRE (m.id, m.dataset) IS UNIQUE");
    Map<String, Object> records = records(i -> Map.of("id", "m" + i, "smiles", "CCO"));

    assertThat(row(IMPORT, records)).containsEntry("imported", 100L);
    assertThat(row(IMPORT, records)).containsEntry("duplicates", 100L);
    assertThat(rows("SHOW INDEXES WHERE name = 'struclus_molecule_dataset_id'")).isEmpty();
  }

  private static Map<String, Object> records(IntFunction<Map<String, Object>> record) {
    return Map.of("rows", IntStream.range(0, 100).mapToObj(record).toList());
  }
}
