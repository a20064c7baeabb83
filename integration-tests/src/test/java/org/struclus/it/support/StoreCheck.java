package org.struclus.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks a whole store of molecules against docs/stored-model.md, in plain Cypher and with CDK. It
 * calls nothing of the plugin. Nothing may be writing meanwhile.
 */
public final class StoreCheck {
  /** A node's first label among these is its kind. */
  private static final String KIND =
      """
      head([kind IN ['Project', 'Molecule', 'Atom', 'Clustering', 'Cluster', 'Noise', 'Representative',
        'PatternAtom', 'Core', 'UnpublishedClustering', 'UnpublishedPart'] WHERE kind IN labels(%1$s)]
        + labels(%1$s) + ['unlabelled'])
      """;

  private static final List<String> LINKS =
      List.of(
          "Project STUDIES Molecule",
          "Project MARKS Atom",
          "Molecule HAS_ATOM Atom",
          "Atom BOND Atom",
          "Clustering HAS_CLUSTER Cluster",
          "Clustering HAS_NOISE Noise",
          "Molecule IN_CLUSTER Cluster",
          "Molecule IN_CLUSTER Noise",
          "Cluster HAS_EXEMPLAR Molecule",
          "Cluster HAS_REPRESENTATIVE Representative",
          "Representative HAS_ATOM PatternAtom",
          "PatternAtom BOND PatternAtom",
          "Clustering HAS_CORE Core",
          "Core HAS_CORE Core",
          "Molecule IN_CORE Core",
          "Representative IS_CORE Core",
          "UnpublishedClustering HAS_CORE UnpublishedPart",
          "UnpublishedPart HAS_CORE UnpublishedPart",
          "Molecule IN_CORE UnpublishedPart",
          "Representative IS_CORE UnpublishedPart",
          "UnpublishedPart IS_CORE UnpublishedPart",
          "UnpublishedClustering HAS_CLUSTER UnpublishedPart",
          "UnpublishedClustering HAS_NOISE UnpublishedPart",
          "Molecule IN_CLUSTER UnpublishedPart",
          "UnpublishedPart HAS_EXEMPLAR Molecule",
          "UnpublishedPart HAS_REPRESENTATIVE UnpublishedPart",
          "UnpublishedPart HAS_ATOM unlabelled",
          "unlabelled BOND unlabelled");

  /** Each query returns a line for each fault of its kind. */
  private static final List<String> RULES =
      List.of(
          """
          MATCH (a)-[r]->(b) WITH DISTINCT %s + ' ' + type(r) + ' ' + %s AS link
          WHERE NOT link IN $links RETURN 'stray relationship: ' + link AS fault
          """
              .formatted(KIND.formatted("a"), KIND.formatted("b")),
          """
          MATCH (n) WHERE NOT n:Project|Molecule|Clustering|UnpublishedClustering
            AND COUNT { (n)<-[:HAS_ATOM|HAS_CLUSTER|HAS_NOISE|HAS_REPRESENTATIVE|HAS_CORE]-() } <> 1
          RETURN 'not exactly one owner: ' + %s AS fault
          """
              .formatted(KIND.formatted("n")),
          """
          MATCH (n:UnpublishedClustering|UnpublishedPart) WHERE size(labels(n)) > 1
          RETURN 'both published and unpublished: ' + elementId(n) AS fault
          """,
          """
          MATCH (m:Molecule) WITH m.dataset + '/' + m.id AS id, count(*) AS copies WHERE copies > 1
          RETURN 'stored twice: ' + id AS fault
          """,
          """
          MATCH (k:Clustering) WITH k.name AS name, count(*) AS copies WHERE copies > 1
          RETURN 'published twice: ' + name AS fault
          """,
          """
          MATCH (m:Molecule)-[:IN_CLUSTER]->(c:Cluster|Noise)
          WITH m, c.clustering AS name, count(*) AS memberships WHERE memberships > 1
          RETURN 'several memberships: ' + m.id + ' in ' + name AS fault
          """,
          """
          MATCH (k:Clustering)-[:HAS_CLUSTER|HAS_NOISE]->(c)
          OPTIONAL MATCH (c)<-[r:IN_CLUSTER]-()
          WITH k, c, count(r) AS members, coalesce(avg(r.coverage), 0) AS coverage
          WHERE NOT coalesce(c.size = members AND c.clustering = k.name
            AND (c:Noise OR abs(c.coverage - coverage) < 1e-9), false)
          RETURN 'wrong size or coverage: ' + c.name + ' of ' + k.name AS fault
          """,
          """
          MATCH (k:Clustering)
          OPTIONAL MATCH (k)-->(:Cluster)<-[r:IN_CLUSTER]-()
          WITH k, count(r) AS clustered, coalesce(avg(r.coverage), 0) AS coverage,
            COUNT { (k)-->(:Noise)<-[:IN_CLUSTER]-() } AS noise,
            COLLECT { MATCH (k)-->(c:Cluster) RETURN c.clusterId ORDER BY c.clusterId } AS ids
          WHERE NOT coalesce(k.moleculeCount = clustered + noise AND k.noiseCount = noise
            AND k.clusterCount = size(ids) AND ids = range(0, size(ids) - 1) AND COUNT { (k)-->(:Noise) } = 1
            AND abs(k.coverage - coverage) < 1e-9, false)
          RETURN 'wrong totals: ' + k.name AS fault
          """,
          """
          MATCH (c:Cluster)
          WHERE c.size > 0 AND (COUNT { (c)-[:HAS_EXEMPLAR]->() } <> 1
            OR NOT EXISTS { (c)-[:HAS_EXEMPLAR]->()-[:IN_CLUSTER]->(c) })
          RETURN 'no exemplar among its members: ' + c.name + ' of ' + c.clustering AS fault
          """,
          """
          MATCH (c:Cluster)
          WITH c, COLLECT { MATCH (c)-[r:HAS_REPRESENTATIVE]->() RETURN r.rank ORDER BY r.rank } AS ranks
          WHERE ranks = [] OR ranks <> range(0, size(ranks) - 1)
            OR EXISTS { MATCH (c)<-[r:IN_CLUSTER]-() WHERE NOT coalesce(r.rank IN ranks, false) }
          RETURN 'a representative is missing: ' + c.name + ' of ' + c.clustering AS fault
          """,
          """
          MATCH (r:Representative)
          WITH r, COUNT { (r)-[:HAS_ATOM]->() } + COUNT { (r)-[:HAS_ATOM]->()-[:BOND]->() } AS parts
          WHERE NOT coalesce(r.size = parts, false) OR r.smarts IS NULL
          RETURN 'incomplete pattern: ' + elementId(r) AS fault
          """);

  private static final String USERS_DATA =
      """
      MATCH (n:Molecule|Project) RETURN [labels(n), properties(n)] AS fact
      UNION ALL
      MATCH (p:Project)-[r]->(n) RETURN [p.name, type(r), properties(r), elementId(n)] AS fact
      """;

  private final CypherDatabase database;
  private final MoleculeCheck molecules;
  private final List<Object> usersData;

  /**
   * Links some of the stored molecules and atoms to nodes such as a user has. From now on, these
   * and all molecules that are stored now have to stay as they are.
   *
   * @param withoutAtoms the datasets that hold only SMILES
   */
  public StoreCheck(CypherDatabase database, String... withoutAtoms) {
    this.database = database;
    molecules = new MoleculeCheck(database, Set.of(withoutAtoms));
    database.rows(
        """
        MATCH (m:Molecule) WHERE m.id ENDS WITH '7'
        WITH m.dataset AS dataset, collect(m) AS studied
        CREATE (p:Project {name: dataset, budget: size(studied)})
        WITH p, studied UNWIND studied AS m
        CREATE (p)-[:STUDIES {sample: m.id}]->(m)
        WITH p, m MATCH (m)-[:HAS_ATOM]->(a {element: 'O'})
        CREATE (p)-[:MARKS]->(a)
        """);
    usersData = database.column(USERS_DATA);
  }

  /** Returns what is wrong. The remains of a stopped call are no fault if they hang together. */
  public List<String> faults() {
    List<String> faults = new ArrayList<>(molecules.faults());
    faults.addAll(new TreeCheck(database).faults());
    for (String rule : RULES) {
      database
          .rows(rule, Map.of("links", LINKS))
          .forEach(row -> faults.add(String.valueOf(row.get("fault"))));
    }
    Set<Object> now = new HashSet<>(database.column(USERS_DATA));
    usersData.stream()
        .filter(fact -> !now.contains(fact))
        .forEach(fact -> faults.add("lost or changed: " + fact));
    return faults;
  }

  /** Counts the nodes of unpublished clusterings. */
  public long leftovers() {
    return database.count(
        "MATCH (n) WHERE n:UnpublishedClustering|UnpublishedPart OR labels(n) = [] RETURN count(n)");
  }

  public void assertWhole() {
    assertThat(faults()).as("faults in the store").isEmpty();
  }

  public void assertWholeAndTidy() {
    assertWhole();
    assertThat(leftovers()).as("unpublished nodes").isZero();
  }
}
