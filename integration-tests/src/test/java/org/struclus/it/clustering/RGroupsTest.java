package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

class RGroupsTest {
  private static final String XANTHINES =
      """
      MATCH (c:Cluster {clustering: $name})-[:HAS_EXEMPLAR]->({family: 'xanthine'})
      CALL struclus.rgroups($name, c.clusterId, $config) YIELD id, core, groups, problem
      RETURN id, core, groups, problem
      """;

  @BeforeAll
  static void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
    rows("MATCH (m:Molecule) CREATE (:Entry {key: m.id, text: m.smiles, family: m.family})");
    rows(
        """
        MATCH (m:Molecule) CREATE (c:Compound {id: m.id, smiles: 'CCO', family: m.family})
        WITH m, c MATCH (m)-[:HAS_ATOM]->(a) CREATE (c)-[:HAS_ATOM]->(a)
        """);
    row("CALL struclus.cluster({name: 'drugs'})");
    row("CALL struclus.cluster({name: 'paths', schema: 'graph'})");
  }

  private static List<Map<String, Object>> xanthines(String name, Map<String, Object> config) {
    return rows(XANTHINES, Map.of("name", name, "config", config));
  }

  @Test
  void eachMemberIsItsFamilysCoreAndOneGroup() {
    List<Map<String, Object>> table = xanthines("drugs", Map.of());

    assertThat(table).hasSize(20).allMatch(row -> row.get("problem") == null);
    assertThat(table).extracting(row -> row.get("core")).containsOnly(table.get(0).get("core"));
    assertThat(table.subList(0, 2))
        .extracting(row -> row.get("groups"))
        .containsExactly(Map.of("R1", "C[*:1]"), Map.of("R1", "CC[*:1]"));
  }

  @Test
  void theUsersCoreKeepsItsNumbersAndMembersWithoutItHaveAProblem() {
    List<Map<String, Object>> table = xanthines("drugs", Map.of("core", "[*:7]CCn1cncc1"));

    assertThat(table.get(0))
        .containsEntry("core", null)
        .containsEntry("groups", Map.of())
        .containsEntry("problem", "it does not contain the core");
    assertThat(table).anyMatch(row -> "Cl[*:7]".equals(((Map<?, ?>) row.get("groups")).get("R7")));
  }

  // The compounds' SMILES are not those of their atoms, and the run has read the atoms.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "schema: {nodeLabel: 'Entry', smilesProperty: 'text', idProperty: 'key'}",
        "schema: {nodeLabel: 'Compound'}"
      })
  void theUsersOwnSchemaGivesTheSameTable(String schema) {
    row("CALL struclus.cluster({name: 'own', " + schema + "})");
    try {
      assertThat(xanthines("own", Map.of())).isEqualTo(xanthines("drugs", Map.of()));
    } finally {
      rows("CALL struclus.drop('own')");
    }
  }

  @Test
  void stereoComesFromTheSmilesAndAtomsServeWithoutOne() {
    List<Map<String, Object>> before = xanthines("drugs", Map.of());
    Map<String, Object> parameters = Map.of("name", "drugs", "config", Map.of());
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.execute("MATCH (m:Molecule) REMOVE m.smiles").close();
      assertThat(transaction.execute(XANTHINES, parameters).stream()).isEqualTo(before);

      transaction
          .execute(
              """
              MATCH (m:Molecule {id: $first}), (n:Molecule {id: $second})
              SET m.smiles = 'Cn1c(=O)c2c(ncn2[C@H](C)F)n(C)c1=O', n.smiles = 'C1CC'
              """,
              Map.of("first", before.get(0).get("id"), "second", before.get(1).get("id")))
          .close();
      List<Map<String, Object>> edited =
          transaction.execute(XANTHINES, parameters).stream().toList();

      assertThat(edited.get(0).get("groups").toString()).contains("@");
      assertThat(edited.get(1).get("problem").toString()).contains("not a valid SMILES");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'paths', 0|is of plain graphs",
        "'drug', 0|Did you mean",
        "'drugs', 4|has no cluster 4. Its clusters have the ids 0 to 3",
        "'drugs', -1|has no cluster -1",
        "'drugs', null|`clusterId` must be an integer",
        "'drugs', 0, {cor: 'C'}|Did you mean `core`",
        "'drugs', 0, {core: 'c1ccc'}|The core 'c1ccc' is neither SMILES nor SMARTS"
      })
  void aBadCallIsRefusedWithTheCause(String arguments, String cause) {
    assertThatThrownBy(() -> rows("CALL struclus.rgroups(" + arguments + ")"))
        .hasMessageContaining(cause);
    assertThat(count("CALL struclus.listProgress() YIELD phase RETURN count(*)")).isZero();
  }
}
