package org.struclus.it.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

class UnreadableInputTest {
  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @Test
  void anEmptyDatabaseSaysHowToFillIt() {
    assertThatThrownBy(() -> rows("CALL struclus.cluster()"))
        .hasMessageContaining("There are no molecules to cluster")
        .hasMessageContaining("struclus.import.file");
    assertThat(count("MATCH (n) RETURN count(n)")).isZero();
  }

  @Test
  void damagedMoleculesAreSkippedAndReported() {
    StoredFamilies.storeMolecules("drugs");
    rows(
        "CREATE (:Molecule {dataset: 'drugs', id: 'ring', smiles: 'C1CC'}), (:Molecule {dataset: 'drugs', id: 'bare'})");
    rows("MATCH (:Molecule {id: '0'})-[:HAS_ATOM]->(a {element: 'S'}) SET a.element = 'Qq'");
    rows("MATCH (:Molecule {id: '1'})-[has:HAS_ATOM]->({element: 'O'}) DELETE has");
    rows("MATCH (:Molecule {id: '2'})-[:HAS_ATOM]->()-[b:BOND]->() SET b.order = 1.5");

    Map<String, Object> summary = row("CALL struclus.cluster()");

    assertThat(summary)
        .containsEntry("skipped", 5L)
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES - 3);
    assertThat(reasons(summary))
        .satisfiesExactly(
            reason -> assertThat(reason).startsWith("0: ").contains("Qq"),
            reason -> assertThat(reason).startsWith("1: ").contains("not part of it"),
            reason -> assertThat(reason).startsWith("2: ").contains("`order` is 1.5"),
            reason -> assertThat(reason).startsWith("bare: ").contains("`smiles` is missing"),
            reason -> assertThat(reason).startsWith("ring: ").contains("C1CC"));
    assertThat(count("MATCH (m:Molecule) WHERE NOT (m)-[:IN_CLUSTER]->() RETURN count(m)"))
        .isEqualTo(5);
    assertThat(row("CALL struclus.cluster.stats({source: 'smiles'})")).containsEntry("skipped", 2L);
  }

  @Test
  void theListOfProblemsIsCappedButTheCountIsNot() {
    rows(
        "UNWIND range(0, 300) AS i CREATE (:Molecule {id: toString(i), smiles: CASE i WHEN 0 THEN 'CCO' ELSE '?' END})");
    Map<String, Object> summary = row("CALL struclus.cluster()");
    assertThat(summary).containsEntry("skipped", 300L).containsEntry("moleculeCount", 1L);
    assertThat(reasons(summary)).hasSize(100);
  }

  @Test
  void nothingReadableIsAnError() {
    rows("CREATE (:Molecule {dataset: 'flat', id: 'a', smiles: 'CCO'})");
    assertThatThrownBy(() -> rows("CALL struclus.cluster({dataset: 'flat', source: 'atoms'})"))
        .hasMessageContaining(
            "of the dataset 'flat' could be read. The first is 'a': it has no atoms");
    assertThat(count("MATCH (n) RETURN count(n)")).isOne();
  }

  @Test
  void onlyAPlainGraphWithoutVerticesIsSkipped() {
    StoredFamilies.storeGraphs("paths");
    rows("MATCH (:Graph {id: '0'})-[:HAS_VERTEX]->(v) CREATE (v)-[:EDGE]->(v)");
    rows(
        "MATCH (:Graph {id: '1'})-[:HAS_VERTEX]->(a)-[:EDGE]->(b) CREATE (b)-[:EDGE {label: 'other'}]->(a)");
    rows(
        "MATCH (:Graph {id: '2'})-[:HAS_VERTEX]->(a)-[e:EDGE]->(b) CREATE (b)-[:EDGE {label: e.label}]->(a)");
    rows("MATCH (:Graph {id: '3'})-[:HAS_VERTEX]->(v) CREATE (v)-[:EDGE]->(:Elsewhere)");
    rows(
        "MATCH (g:Graph {id: '4'}) CREATE (g)-[:HAS_VERTEX]->(:Vertex), (g)-[:HAS_VERTEX]->({label: [1, 2]})");
    rows("CREATE (:Graph {dataset: 'paths', id: 'void'})");
    assertThat(reasons(row("CALL struclus.cluster.stats({schema: 'graph'})")))
        .containsExactly("void: it has no vertices");
  }

  @Test
  void loopsAndParallelEdgesBecomePartOfTheLabels() {
    rows(
        """
        UNWIND range(1, 20) AS i CREATE (g:Graph {id: toString(i)})
        CREATE (g)-[:HAS_VERTEX]->(a {label: 'a'}), (g)-[:HAS_VERTEX]->(b {label: [1, 2]}), (g)-[:HAS_VERTEX]->(c)
        CREATE (a)-[:EDGE {label: 'self'}]->(a), (b)-[:EDGE {label: 'x'}]->(c), (c)-[:EDGE {label: 'x'}]->(b)
        CREATE (a)-[:EDGE {label: 'y'}]->(b), (b)-[:EDGE {label: 'x'}]->(a)
        """);

    assertThat(row("CALL struclus.cluster({schema: 'graph'})")).containsEntry("moleculeCount", 20L);
    assertThat(row("MATCH (c:Clustering) RETURN c.vertexLabels AS v, c.edgeLabels AS e"))
        .containsEntry("v", new String[] {"", "[1, 2]", "a↺self"})
        .containsEntry("e", new String[] {"x", "x∥y"});
  }

  private static List<String> reasons(Map<String, Object> summary) {
    return ((List<?>) summary.get("problems"))
        .stream()
            .map(problem -> (Map<?, ?>) problem)
            .map(problem -> problem.get("record") + ": " + problem.get("reason"))
            .toList();
  }
}
