package org.struclus.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks the published trees of cores in plain Cypher and with CDK's SMARTS matcher. */
public record TreeCheck(CypherDatabase database) {
  /** Each query returns a line for each fault of its kind. */
  private static final List<String> RULES =
      List.of(
          """
          MATCH (c:Core) WITH c, [(p)-[:HAS_CORE]->(c) | p] AS parents
          WITH c, parents, parents[0] AS p
          WHERE NOT coalesce(size(parents) = 1 AND CASE c.level
            WHEN 0 THEN p:Clustering AND p.name = c.clustering
            ELSE p:Core AND p.level = c.level - 1 AND p.clustering = c.clustering AND p.size <= c.size
          END, false)
          RETURN 'wrong parent: core ' + c.coreId + ' of ' + c.clustering AS fault
          """,
          """
          MATCH (c:Core) WITH c ORDER BY c.coreId
          WITH c.clustering AS name, collect(c.coreId) AS ids WHERE ids <> range(0, size(ids) - 1)
          RETURN 'wrong core ids: ' + name AS fault
          """,
          """
          MATCH (c:Core)
          WHERE NOT coalesce(c.moleculeCount = COUNT { (c)-[:HAS_CORE*0..]->()<-[:IN_CORE]-() }, false)
          RETURN 'wrong count: core ' + c.coreId + ' of ' + c.clustering AS fault
          """,
          """
          MATCH (n)-[:IN_CORE|IS_CORE]->(c:Core)
          WITH n, c.clustering AS name, count(*) AS places WHERE places > 1
          RETURN 'several cores: ' + elementId(n) + ' in ' + name AS fault
          """,
          """
          MATCH (m)-[:IN_CORE]->(c:Core)
          WHERE NOT EXISTS { (m)-[:IN_CLUSTER]->(:Cluster|Noise {clustering: c.clustering}) }
          RETURN 'a core without a membership: ' + elementId(m) AS fault
          """);

  private static final String BELOW =
      """
      MATCH (c:Core)-[:HAS_CORE*0..]->()<-[:IN_CORE]-(m) WHERE m.smiles IS NOT NULL
      RETURN c.smarts AS smarts, collect(DISTINCT m.smiles) AS members
      """;

  private static final String SHAPE =
      """
      MATCH (p)-[:HAS_CORE]->(c:Core {clustering: $name})
      RETURN c {.*, pattern: [x IN c.pattern | x]} AS core, p.coreId AS parent,
        COLLECT { MATCH (c)<-[:IN_CORE]-(m) WITH m.dataset + '/' + m.id AS id RETURN id ORDER BY id } AS members,
        COUNT { (c)<-[:IS_CORE]-() } AS representatives
      ORDER BY core.coreId
      """;

  public List<String> faults() {
    List<String> faults = new ArrayList<>();
    RULES.forEach(rule -> database.column(rule).forEach(fault -> faults.add("" + fault)));
    faults.addAll(MoleculeCheck.lacking(database.rows(BELOW), "under the wrong core"));
    return faults;
  }

  public void assertWhole() {
    assertThat(faults()).as("faults in the trees").isEmpty();
  }

  /**
   * Returns what labelled queries see of a tree, without anything that differs between equal runs.
   */
  public List<Map<String, Object>> view(String clustering) {
    return database.rows(SHAPE, Map.of("name", clustering));
  }
}
