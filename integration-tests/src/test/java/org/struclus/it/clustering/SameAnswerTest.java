package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** What the store adds to a structure does not reach the clusters, nor they the structure. */
class SameAnswerTest {
  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
  }

  @Test
  void idsAndTheOrderOfCreationChangeNothing() {
    rows(
        """
        MATCH (m:Molecule) WITH m ORDER BY m.smiles DESC
        CREATE (:Molecule {dataset: 'copy', id: reverse(m.smiles), smiles: m.smiles})
        """);
    String stream =
        """
        CALL struclus.cluster.stream({dataset: $dataset}) YIELD node, clusterId, coverage, smarts
        RETURN node.smiles AS smiles, clusterId, coverage, smarts ORDER BY smiles
        """;
    assertThat(rows(stream, Map.of("dataset", "copy")))
        .hasSize((int) StoredFamilies.MOLECULES)
        .isEqualTo(rows(stream, Map.of("dataset", "drugs")));
  }

  @Test
  void aSaltJoinsItsParentAndStaysAsItWasStored() {
    rows(
        """
        MATCH (m:Molecule {family: 'steroid'}) SET m.smiles = m.smiles + '.[Cl-]'
        CREATE (m)-[:HAS_ATOM]->(:Atom {element: 'Cl', charge: -1})
        CREATE (:Molecule {dataset: 'drugs', id: 'parent of ' + m.id, smiles: split(m.smiles, '.')[0]})
        """);
    String everything =
        """
        MATCH (n:Molecule|Atom) OPTIONAL MATCH (n)-[r:HAS_ATOM|BOND]->(other)
        RETURN elementId(n) AS id, labels(n), properties(n), properties(r), elementId(other) AS to
        ORDER BY id, to
        """;
    List<Map<String, Object>> before = rows(everything);

    row("CALL struclus.cluster()");

    assertThat(
            rows(
                """
                MATCH (salt:Molecule {family: 'steroid'})-[a:IN_CLUSTER]->(:Cluster)<-[b:IN_CLUSTER]-(parent)
                WHERE parent.id = 'parent of ' + salt.id AND a.coverage = b.coverage RETURN salt.id
                """))
        .hasSize(20);
    row("CALL struclus.cluster({keepSalts: true, hydrogens: true})");
    assertThat(rows(everything)).isEqualTo(before);
  }
}
