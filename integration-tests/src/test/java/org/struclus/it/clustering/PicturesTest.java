package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

class PicturesTest {
  private static final String HIGHLIGHT = "#fd8";

  @BeforeAll
  static void storeAndCluster() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
    for (String config : List.of("dataset: 'salts'", "dataset: 'bare', atoms: false")) {
      rows(
          """
          MATCH (m:Molecule {dataset: 'drugs'}) WHERE m.family IS NOT NULL
          WITH collect({id: m.id, smiles: 'CS(=O)(=O)O.' + m.smiles}) AS salts
          CALL struclus.import.rows(salts, {%s}) YIELD imported RETURN imported
          """
              .replace("%s", config));
    }
    rows("CALL struclus.cluster({name: 'drugs', dataset: 'drugs'})");
    rows("CALL struclus.cluster({name: 'bare', dataset: 'bare'})");
    rows("CALL struclus.cluster({name: 'paths', schema: 'graph'})");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dataset: 'drugs'",
        "dataset: 'drugs', preset: 'paper'",
        "dataset: 'drugs', hydrogens: true",
        "dataset: 'drugs', source: 'smiles'",
        "dataset: 'salts'",
        "dataset: 'salts', keepSalts: true"
      })
  void explainsEachMemberByTheRepresentativeOfItsStreamRow(String config) {
    rows("CALL struclus.cluster({name: 'tried', " + config + "})");
    List<Map<String, Object>> members =
        rows(
            "CALL struclus.cluster.stream({"
                + config
                + """
                }) YIELD node, clusterId, smarts WHERE clusterId >= 0
                CALL struclus.explain('tried', node) YIELD cluster, representative AS r, atoms, bonds, svg
                RETURN cluster.clusterId = clusterId AND r.smarts = smarts AS same, svg,
                  all(a IN atoms WHERE (node)-[:HAS_ATOM]->(a))
                    AND all(b IN bonds WHERE startNode(b) IN atoms AND endNode(b) IN atoms) AS inside,
                  COLLECT { UNWIND atoms AS a RETURN a.element AS e ORDER BY e } AS elements,
                  COLLECT { MATCH (r)-[:HAS_ATOM]->(a) WHERE a.element <> 'H'
                    RETURN a.element AS e ORDER BY e } AS expectedElements,
                  COLLECT { UNWIND bonds AS b
                    RETURN CASE WHEN b.aromatic THEN 0 ELSE b.order + 0 END AS o ORDER BY o } AS orders,
                  COLLECT { MATCH (r)-[:HAS_ATOM]->(a)-[b:BOND]->(z) WHERE NOT 'H' IN [a.element, z.element]
                    RETURN b.order AS o ORDER BY o } AS expectedOrders
                """);
    assertThat(members)
        .hasSizeGreaterThan(40)
        .allSatisfy(
            member -> {
              assertThat(member)
                  .containsEntry("same", true)
                  .containsEntry("inside", true)
                  .containsEntry("elements", member.get("expectedElements"))
                  .containsEntry("orders", member.get("expectedOrders"));
              assertThat((String) member.get("svg")).contains(HIGHLIGHT);
            });
  }

  @Test
  void aMoleculeWithoutAtomsIsStillHighlighted() {
    Map<String, Object> row = explain("bare", "(m:Molecule {dataset: 'bare', id: '0'})");
    assertThat(row).containsEntry("atoms", 0L).containsEntry("represented", true);
    assertThat((String) row.get("svg")).contains(HIGHLIGHT);
  }

  @Test
  void noiseAndStrangersAreDrawnPlain() {
    Map<String, Object> noise = explain("drugs", "(m:Molecule {smiles: 'FB(F)F'})");
    assertThat(noise).containsEntry("group", List.of("Noise"));
    Map<String, Object> stranger = explain("drugs", "(m:Molecule {dataset: 'salts', id: '0'})");
    assertThat(stranger).containsEntry("group", null);
    for (Map<String, Object> row : List.of(noise, stranger)) {
      assertThat(row).containsEntry("atoms", 0L).containsEntry("represented", false);
      assertThat((String) row.get("svg")).contains("<path").doesNotContain(HIGHLIGHT);
    }
    assertThat(rows("CALL struclus.explain('drugs', null)")).isEmpty();
  }

  @Test
  void aPlainGraphHasVerticesAndEdgesButNoDrawing() {
    Map<String, Object> row = explain("paths", "(m:Graph {id: '0'})");
    assertThat(row).containsEntry("svg", null).containsEntry("represented", true);
    assertThat((Long) row.get("atoms")).isGreaterThan(4).isEqualTo((Long) row.get("bonds") + 1);
  }

  @Test
  void explainsMoleculesInTheUsersOwnSchema() {
    rows(
        """
        MATCH (m:Molecule {dataset: 'drugs'}) CREATE (c:Compound {code: m.id})
        WITH m, c MATCH (m)-[:HAS_ATOM]->(a)
        CREATE (c)<-[:PART_OF]-(:Site {symbol: a.element})-[:COPY_OF]->(a)
        """);
    rows(
        """
        MATCH (x)-[:COPY_OF]->()-[b:BOND]->()<-[:COPY_OF]-(y)
        CREATE (x)-[:JOINS {type: b.order}]->(y)
        """);
    rows(
        """
        CALL struclus.cluster({name: 'own', schema: {nodeLabel: 'Compound', hasAtomType: 'PART_OF',
          elementProperty: 'symbol', bondType: 'JOINS', orderProperty: 'type'}})
        """);
    Map<String, Object> own = explain("own", "(m:Compound {code: '0'})");
    Map<String, Object> ours = explain("drugs", "(m:Molecule {dataset: 'drugs', id: '0'})");
    assertThat(own)
        .containsEntry("atoms", ours.get("atoms"))
        .containsEntry("bonds", ours.get("bonds"));
    assertThat((String) own.get("svg")).contains(HIGHLIGHT);
  }

  @Test
  void drawsEachKindOfSubject() {
    Map<String, Object> row =
        row(
            """
            MATCH (m:Molecule {dataset: 'drugs', id: '0'})-[:IN_CLUSTER]->
              (c:Cluster {clustering: 'drugs'})-[:HAS_REPRESENTATIVE {rank: 0}]->(r)
            RETURN struclus.svg(m) AS molecule, struclus.svg(m.smiles) AS smiles,
              struclus.svg(c) AS cluster, struclus.svg(r) AS representative, struclus.svg(null) AS none
            """);
    assertThat((String) row.get("molecule")).contains(">S<").isEqualTo(row.get("smiles"));
    assertThat((String) row.get("cluster")).contains(">S<").isEqualTo(row.get("representative"));
    assertThat(row).containsEntry("none", null);
    assertThat(
            (String)
                row("""
                    CREATE (m:Molecule {dataset: 'new'})-[:HAS_ATOM]->(:Atom {element: 'N', hydrogens: 1})
                    RETURN struclus.svg(m) AS svg
                    """)
                    .get("svg"))
        .contains(">NH<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "RETURN struclus.svg(7) | a :Representative, a :Cluster or a :Core, not 7",
        "RETURN struclus.svg(['C']) | not a list",
        "RETURN struclus.svg('C1') | 'C1' is not a valid SMILES",
        "MATCH (g:Graph {id: '0'}) RETURN struclus.svg(g) | not the node (:Graph) '0'",
        "MATCH (c:Cluster {clustering: 'paths'}) RETURN struclus.svg(c) | is of plain graphs",
        "CREATE (m:Molecule {id: 'x'}) RETURN struclus.svg(m) | 'x': it has neither atoms nor",
        "CALL struclus.explain('drug', null) | no clustering named 'drug'",
        "MATCH (g:Graph) CALL struclus.explain('drugs', g) YIELD svg RETURN svg | neither atoms nor",
        "MATCH (n:Clustering {name: 'drugs'})-->(c:Cluster) SET n.formatVersion = 99"
            + " RETURN struclus.svg(c) | Install a newer StruClus"
      })
  void saysWhyItCannotDraw(String query, String reason) {
    assertThatThrownBy(() -> rows(query)).hasMessageContaining(reason);
  }

  private static Map<String, Object> explain(String name, String molecule) {
    return row(
        "MATCH "
            + molecule
            + """
             CALL struclus.explain($name, m) YIELD cluster, representative, atoms, bonds, svg
            RETURN labels(cluster) AS group, representative IS NOT NULL AS represented,
              size(atoms) AS atoms, size(bonds) AS bonds, svg
            """,
        Map.of("name", name));
  }
}
