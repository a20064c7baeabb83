package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** Clusters copies of the same structures under other names, and expects the same clusters. */
class OwnGraphsTest {
  private static final String RDKIT =
      "{nodeLabel: 'Structure', smilesProperty: 'canonical_smiles', idProperty: 'luri'}";
  private static final String ATOMS =
      "nodeLabel: 'Compound', idProperty: 'key', hasAtomType: 'PART_OF', atomLabel: 'Site'";
  private static final String BONDS =
      ATOMS + ", elementProperty: 'symbol', bondType: 'JOINS', orderProperty: 'type'";
  private static final String NETWORK =
      "nodeLabel: 'Net', idProperty: 'key', hasVertexType: 'HOLDS', vertexProperty: 'role', edgeType: 'TO', edgeProperty: 'how'";

  @BeforeAll
  static void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
    rows(
        "MATCH (m:Molecule) CREATE (:Chemical:Structure {luri: m.id, canonical_smiles: m.smiles, family: m.family})");
    // No SMILES and no hydrogen counts; each bond once by its property, and twice by its type.
    rows(
        """
        MATCH (m:Molecule) CREATE (c:Compound {key: toInteger(m.id), family: m.family})
        CREATE (c)<-[:PART_OF]-(:Note)
        WITH m, c MATCH (m)-[:HAS_ATOM]->(a)
        CREATE (c)<-[:PART_OF]-(:Site {symbol: a.element})-[:COPY_OF]->(a)
        """);
    rows(
        """
        MATCH (s:Site)-[:COPY_OF]->()-[b:BOND]-()<-[:COPY_OF]-(t)
        WITH s, t, CASE WHEN b.aromatic THEN 'AROMATIC' ELSE ['SINGLE', 'DOUBLE', 'TRIPLE'][b.order - 1] END AS type
        CREATE (s)-[:JOINS {type: type}]->(t) CREATE (s)-[:$(type)]->(t)
        """);
    rows(
        """
        MATCH (g:Graph) CREATE (n:Net {key: g.id, family: g.family})
        WITH g, n MATCH (g)-[:HAS_VERTEX]->(v) CREATE (n)-[:HOLDS]->(:Host {role: v.label})-[:COPY_OF]->(v)
        """);
    rows(
        "MATCH (s:Host)-[:COPY_OF]->()-[e:EDGE]->()<-[:COPY_OF]-(t) CREATE (s)-[:TO {how: e.label}]->(t)");
    rows("MATCH ()-[copy:COPY_OF]->() DELETE copy");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RDKIT,
        "{" + BONDS + "}",
        "{"
            + ATOMS
            + ", elementProperty: 'symbol', bondType: ['SINGLE', 'DOUBLE', 'TRIPLE', 'AROMATIC']}"
      })
  void moleculesUnderOtherNamesGiveTheSameClusters(String schema) {
    assertThat(stream("{schema: " + schema + "}"))
        .hasSize((int) StoredFamilies.MOLECULES)
        .isEqualTo(stream("{}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CCc1c[nH]cn1",
        "CCc1c[nH]c2ccccc12",
        "Cc1ccc(cc1)[N+](=O)[O-]",
        "CCc1cc[n+](C)cc1",
        "CS(=O)(=O)c1ccsc1"
      })
  void atomsWithoutHydrogenCountsAreReadAsTheirSmiles(String smiles) {
    try (Transaction transaction = Harness.database().beginTx()) {
      IAtomContainer structure = StoredFamilies.parse(smiles);
      for (int copy = 0; copy < 10; copy++) {
        Node owner = transaction.createNode(Label.label("Bare"));
        owner.setProperty("smiles", smiles);
        List<Node> atoms = new ArrayList<>();
        for (IAtom atom : structure.atoms()) {
          Node node = transaction.createNode();
          node.setProperty("z", atom.getAtomicNumber());
          node.setProperty("charge", atom.getFormalCharge());
          owner.createRelationshipTo(node, RelationshipType.withName("HAS_ATOM"));
          atoms.add(node);
        }
        for (IBond bond : structure.bonds()) {
          atoms
              .get(bond.getBegin().getIndex())
              .createRelationshipTo(
                  atoms.get(bond.getEnd().getIndex()), RelationshipType.withName("BOND"))
              .setProperty("order", bond.isAromatic() ? 1.5 : bond.getOrder().numeric());
        }
      }
      Function<String, List<Object>> smarts =
          source ->
              transaction
                  .execute(
                      "CALL struclus.cluster.stream({source: $source, schema: {nodeLabel: 'Bare', elementProperty: 'z'}})",
                      Map.of("source", source))
                  .columnAs("smarts")
                  .stream()
                  .toList();

      assertThat(smarts.apply("atoms"))
          .hasSize(10)
          .doesNotContainNull()
          .isEqualTo(smarts.apply("smiles"));
    }
  }

  @Test
  void plainGraphsUnderOtherNamesGiveTheSameClusters() {
    assertThat(stream("{schema: {" + NETWORK + "}}"))
        .hasSize((int) StoredFamilies.GRAPHS)
        .isEqualTo(stream("{schema: 'graph'}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {RDKIT, "{" + BONDS + "}", "{" + NETWORK + "}"})
  void aStoredClusteringKeepsItsMappingAndChangesNothingOfTheUsers(String schema) {
    Set<Map<String, Object>> before = everything();

    Map<String, Object> summary =
        row("CALL struclus.cluster({name: 'own', schema: " + schema + "})");

    assertThat(everything().containsAll(before)).as("all that was there is unchanged").isTrue();
    assertThat(count("MATCH ()-[i:IN_CLUSTER]->() RETURN count(i)"))
        .isEqualTo(summary.get("moleculeCount"));
    Object configuration = row("CALL struclus.list()").get("configuration");
    assertThat(configuration).isEqualTo(summary.get("configuration"));
    assertThat(row("CALL struclus.cluster.stats($c)", Map.of("c", configuration)))
        .containsEntry("coverage", summary.get("coverage"));
    assertThat(row("CALL struclus.evaluate('own', 'family')")).containsEntry("purity", 1.0);
    row("CALL struclus.drop('own')");
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void clustersTheNodesOfAQueryEachOnce() {
    Map<String, Object> summary =
        row(
            """
            MATCH (m:Molecule) WHERE m.family IN ['steroid', 'xanthine'] WITH collect(m) AS picked
            CALL struclus.cluster({name: 'picked', nodes: picked + picked[0..5] + [null]})
            YIELD moleculeCount, configuration RETURN moleculeCount, configuration.nodes AS nodes
            """);

    assertThat(summary).isEqualTo(Map.of("moleculeCount", 40L, "nodes", 40L));
    assertThat(rows("MATCH (m)-[:IN_CLUSTER]->() RETURN DISTINCT m.family AS f ORDER BY f"))
        .containsExactly(Map.of("f", "steroid"), Map.of("f", "xanthine"));
    row("CALL struclus.drop('picked')");
  }

  @Test
  void theOrderOfTheNodesAndTheirLabelsDoNotMatter() {
    assertThat(
            rows(
                """
                MATCH (s:Structure) WITH s ORDER BY s.canonical_smiles WITH collect(elementId(s)) AS ids
                CALL struclus.cluster.stream({nodes: ids, schema: {smilesProperty: 'canonical_smiles', idProperty: 'luri'}})
                YIELD id, clusterId, coverage, smarts RETURN id, clusterId, coverage, smarts
                """))
        .isEqualTo(stream("{}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          schema: {nodeLabel: 'Compund'}                                   | Looked for the label 'Compund' | Did you mean 'Compound'?
          schema: {nodeLabel: 'Structure'}                                 | Looked for 'smiles'            | 'canonical_smiles', 'family'
          schema: {nodeLabel: 'Structure', smilesProperty: 'smi'}          | Looked for 'smi'               | 'canonical_smiles'
          schema: {nodeLabel: 'Compound', hasAtomType: 'HAS'}              | Looked for 'HAS'               | 'PART_OF'
          schema: {nodeLabel: 'Compound', hasAtomType: 'PART_OF'}          | Looked for 'BOND' (`bondType`) | 'JOINS'
          schema: {nodeLabel: 'Net', hasVertexType: 'HOLDS', edgeType: 'TO', edgeProperty: 'why'} | Looked for 'why' | 'how'
          schema: {nodeLabel: 'Net', hasVertexType: 'HOLDS', vertexLabel: 'Hots'} | Looked for 'Hots'       | 'Host'
          schema: {nodeLabel: 'Net', datasetProperty: 'family'}, dataset: 'rde' | No :Net node has 'rde'    | 'blue', 'green', 'red'
          schema: {nodeLable: 'Net'}                                       | `nodeLable`                    | Did you mean `nodeLabel`?
          schema: {edgeType: 'TO', bondType: 'JOINS'}                      | describes a graph              | `bondType` does not apply
          schema: 'grpah'                                                  | Invalid value 'grpah'          | Did you mean 'graph'?
          schema: {chargeProperty: 'chrage'}                               | Looked for 'chrage'            | Did you mean 'charge'?
          schema: {datasetProperty: 'datset'}                              | Looked for 'datset'            | Did you mean 'dataset'?
          schema: {elementProperty: 'elemnt'}, source: 'smiles'            | Looked for 'elemnt'            | Did you mean 'element'?
          schema: {bondType: ['BOND', 'DUOBLE']}                           | Looked for 'DUOBLE'            | Did you mean 'DOUBLE'?
          schema: 7                                                        | Invalid value 7                | or a map
          nodes: []                                                        | `nodes` is empty               | matched nothing
          nodes: [1]                                                       | Invalid item 1                 | a list of nodes
          nodes: graphs, dataset: 'drugs'                                  | `nodes` or `dataset`           | not both
          nodes: graphs                                                    | These are plain graphs         | schema: 'graph'
          """)
  void saysWhatItLookedForAndWhatItFound(String config, String sought, String found) {
    assertThatThrownBy(
            () ->
                rows(
                    "MATCH (g:Graph) WITH collect(g) AS graphs CALL struclus.cluster.stats({"
                        + config
                        + "}) YIELD name RETURN name"))
        .hasMessageContainingAll(sought, found);
  }

  private static List<Map<String, Object>> stream(String config) {
    return rows(
        "CALL struclus.cluster.stream(" + config + ") YIELD id, clusterId, coverage, smarts");
  }

  /** Returns each node with its labels, properties and relationships, other than memberships. */
  private static Set<Map<String, Object>> everything() {
    return new HashSet<>(
        rows(
            """
        MATCH (n) RETURN elementId(n) AS id, labels(n) AS labels, properties(n) AS properties,
          COLLECT { MATCH (n)-[r:!IN_CLUSTER]->() RETURN [elementId(r), type(r), properties(r)] ORDER BY elementId(r) } AS out
        """));
  }
}
