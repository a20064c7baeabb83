package org.struclus.it.support;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What labelled queries see of a clustering, without anything that differs between equal runs.
 *
 * @param model each representative, with its pattern and its cluster's id and exemplar
 */
public record PublishedView(Set<Map<String, Object>> model, Set<Map<String, Object>> memberships) {
  public static final PublishedView NOTHING = new PublishedView(Set.of(), Set.of());

  public static PublishedView read(CypherDatabase database, String name) {
    Map<String, Object> parameters = Map.of("name", name);
    return new PublishedView(
        new HashSet<>(
            database.rows(
                """
                MATCH (:Clustering {name: $name})-[:HAS_CLUSTER]->(c:Cluster)-[has:HAS_REPRESENTATIVE]->(r:Representative)
                RETURN c.clusterId AS cluster, [(c)-[:HAS_EXEMPLAR]->(m) | m.id][0] AS exemplar,
                  [x IN c.tieBreak | x] AS tieBreak, has.rank AS rank, properties(r) AS representative,
                  COLLECT { MATCH (r)-[:HAS_ATOM]->(a:PatternAtom)-[bond:BOND]-(b:PatternAtom)
                    RETURN [properties(a), properties(bond), b.index] ORDER BY a.index, b.index } AS pattern
                """,
                parameters)),
        new HashSet<>(
            database.rows(
                """
                MATCH (m:Molecule)-[r:IN_CLUSTER]->(c:Cluster|Noise {clustering: $name})
                RETURN m.dataset AS dataset, m.id AS id, c.clusterId AS cluster, properties(r) AS fit
                """,
                parameters)));
  }

  /** Returns the ids of the exemplars, by cluster. */
  public List<Object> exemplars() {
    return model.stream()
        .sorted((a, b) -> Long.compare((Long) a.get("cluster"), (Long) b.get("cluster")))
        .map(representative -> representative.get("exemplar"))
        .distinct()
        .toList();
  }

  @Override
  public String toString() {
    return "%d clusters with %d members (hash %x)"
        .formatted(exemplars().size(), memberships.size(), hashCode());
  }
}
