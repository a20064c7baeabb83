package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.CypherDatabase;
import org.struclus.it.support.PublishedView;
import org.struclus.it.support.StoreCheck;
import org.struclus.it.support.StoredFamilies;

/** The fault tests are only as good as their check. Each damage here is rolled back. */
class StoreCheckTest {
  private static CypherDatabase current;
  private static final CypherDatabase DATABASE =
      (query, parameters) -> current.rows(query, parameters);
  private static StoreCheck check;
  private Transaction transaction;

  @BeforeAll
  static void store() {
    Harness.clear();
    current = Harness::rows;
    StoredFamilies.storeMolecules("drugs");
    AmideLibrary.store(DATABASE, "amides", 9, 9, true);
    DATABASE.rows("CALL struclus.cluster({dataset: 'drugs'})");
    DATABASE.rows("CALL struclus.hierarchy('default')");
    check = new StoreCheck(DATABASE);
  }

  @BeforeEach
  void begin() {
    transaction = Harness.database().beginTx();
    current = (query, parameters) -> transaction.execute(query, parameters).stream().toList();
  }

  @AfterEach
  void rollBack() {
    transaction.close();
  }

  @Test
  void aWholeStorePassesAndLeftoversAreCountedApart() {
    check.assertWholeAndTidy();
    DATABASE.rows(
        """
        CREATE (:UnpublishedClustering)-[:HAS_CLUSTER]->(:UnpublishedPart)
          -[:HAS_REPRESENTATIVE]->(:UnpublishedPart)-[:HAS_ATOM]->()
        """);
    check.assertWhole();
    assertThat(check.leftovers()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          not whole            | (x:Atom {element: 'S'})         | DETACH DELETE x
          not whole            | (:Atom)-[x:BOND]->()            | DELETE x
          not whole            | (:Atom)-[x:BOND {order: 2}]->() | SET x.order = 1
          not whole            | (x:Molecule)                    | CREATE (:Molecule {dataset: 'd', id: '1', smiles: 'C'})
          stored twice         | (x:Molecule {smiles: '[Xe]'})   | SET x.id = '1'
          lost or changed      | ()-[x:STUDIES]->()              | DELETE x
          lost or changed      | (x:Molecule {id: '1'})          | REMOVE x.family
          not exactly one      | (x:Clustering)                  | DETACH DELETE x
          not exactly one      | (x:Clustering)                  | CREATE ()
          stray relationship   | (x:PatternAtom)                 | REMOVE x:PatternAtom
          both published       | (x:Cluster)                     | SET x:UnpublishedPart
          published twice      | (x:Clustering)                  | CREATE (:Clustering {name: x.name})
          several memberships  | (m)-[x:IN_CLUSTER]->(c)         | CREATE (m)-[:IN_CLUSTER]->(c)
          wrong size           | ()-[x:IN_CLUSTER]->(:Noise)     | DELETE x
          wrong size           | (x:Cluster)                     | SET x.coverage = 0.01
          wrong totals         | (x:Clustering)                  | SET x.clusterCount = x.clusterCount + 1
          wrong totals         | (x:Clustering)                  | REMOVE x.moleculeCount
          in the wrong cluster | (x:Representative)              | SET x.smarts = '[U]'
          no exemplar          | ()-[x:HAS_EXEMPLAR]->()         | DELETE x
          a representative is  | (x:Representative)              | DETACH DELETE x
          incomplete pattern   | (:PatternAtom)-[x:BOND]->()     | DELETE x
          wrong parent         | (x:Core)                        | SET x.level = x.level + 1
          wrong core ids       | (x:Core)                        | SET x.coreId = 999
          wrong count          | ()-[x:IN_CORE]->()              | DELETE x
          several cores        | (m)-[x:IN_CORE]->(c)            | CREATE (m)-[:IN_CORE]->(c)
          a core without       | ()<-[x:IN_CLUSTER]-()-->(:Core) | DELETE x
          under the wrong core | (x:Core)                        | SET x.smarts = '[U]'
          """)
  void damageIsFound(String fault, String pattern, String damage) {
    DATABASE.rows("MATCH " + pattern + " WITH * LIMIT 1 " + damage);
    assertThat(check.faults()).anyMatch(found -> found.startsWith(fault));
  }

  @Test
  void aClusteringThatIsWholeButAnotherIsToldApart() {
    PublishedView before = PublishedView.read(DATABASE, "default");
    assertThat(before.memberships()).hasSize((int) StoredFamilies.MOLECULES);
    assertThat(PublishedView.read(DATABASE, "default")).isEqualTo(before);
    DATABASE.rows("MATCH (a:PatternAtom) WITH a LIMIT 1 SET a.element = 'U'");
    check.assertWhole();
    assertThat(PublishedView.read(DATABASE, "default")).isNotEqualTo(before);
  }
}
