package org.struclus.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Freezes this build's clustering of the demo drugs, with its tree, into a new folder, for {@link
 * FrozenStoresTest}. It is run by hand, once for each format version, as docs/format-changes.md
 * shows.
 */
@EnabledIfSystemProperty(named = "struclus.freeze", matches = ".+")
class FreezeStore {
  private static final Path DEMO =
      Path.of("../launcher/src/main/resources/org/struclus/launcher/commands/demo-drugs.tsv");
  private static final Path PROBES = Path.of("../chemistry/src/test/resources/frozen/probes.tsv");

  private static final String LIST =
      """
      CALL struclus.list() YIELD name, formatVersion, moleculeCount, clusterCount, noiseCount, coverage
      RETURN name, formatVersion, moleculeCount, clusterCount, noiseCount, round(coverage, 6) AS coverage
      """;
  private static final String CLASSIFY =
      """
      CALL struclus.classify('default', smiles) YIELD clusterId, cluster, coverage, smarts
      RETURN smiles, clusterId, cluster.name AS cluster, round(coverage, 6) AS coverage, smarts
      ORDER BY smiles
      """;
  // A representative may fit in several places, so which atoms it takes is left open.
  private static final String EXPLAIN =
      """
      MATCH (m:Molecule)
      CALL struclus.explain('default', m) YIELD cluster, representative, atoms, bonds, svg
      RETURN m.id AS id, cluster.name AS cluster, representative.smarts AS smarts,
        size(atoms) AS atoms, size(bonds) AS bonds, svg IS NOT NULL AS drawn
      ORDER BY id
      """;
  private static final String MEMBERS =
      """
      MATCH (m:Molecule)-[i:IN_CLUSTER]->(c)
      RETURN m.id AS id, coalesce(c.clusterId, -1) AS clusterId, i.rank AS rank, round(i.coverage, 6) AS coverage
      ORDER BY id
      """;
  private static final String CLUSTERS =
      """
      MATCH (c:Cluster)-[:HAS_EXEMPLAR]->(m)
      RETURN c.clusterId AS clusterId, c.size AS size, round(c.coverage, 6) AS coverage, m.id AS exemplar
      ORDER BY clusterId
      """;

  // As assign leaves them. Which tree a new call finds is free to change.
  private static final String CORES =
      """
      MATCH (parent)-[:HAS_CORE]->(c:Core)
      RETURN c.coreId AS coreId, parent.coreId AS parent, c.name AS name, c.moleculeCount AS molecules,
        COLLECT { MATCH (c)<-[:IN_CORE]-(m) RETURN m.id ORDER BY m.id } AS members,
        struclus.svg(c) STARTS WITH '<svg' AS drawn
      ORDER BY coreId
      """;

  private static final String HOLDERS =
      """
      MATCH (c:Cluster)-[:HAS_REPRESENTATIVE {rank: 0}]->(r)
      CALL struclus.search.substructure(r) YIELD id
      RETURN c.clusterId AS clusterId, collect(id) AS holders ORDER BY clusterId
      """;

  @Test
  void freeze() throws IOException {
    Harness.clear();
    assertThat(Harness.row(importing(DEMO, "drug"))).containsEntry("skipped", 0L);
    Harness.row("CALL struclus.cluster()");
    Harness.row("CALL struclus.hierarchy('default')");

    new FrozenStore(System.getProperty("struclus.freeze"))
        .freeze(
            List.of(
                LIST,
                "MATCH (m:Molecule) WITH m.smiles AS smiles " + CLASSIFY,
                "UNWIND " + rows(PROBES, "probe") + " AS row WITH row.smiles AS smiles " + CLASSIFY,
                importing(PROBES, "probe"),
                "CALL struclus.assign('default') YIELD assigned, noiseCount, skipped RETURN *",
                MEMBERS,
                EXPLAIN,
                CLUSTERS,
                CORES,
                HOLDERS,
                LIST,
                "CALL struclus.drop('default') YIELD name, moleculeCount RETURN *",
                "MATCH (n) WHERE NOT n:Molecule|Atom RETURN count(n) AS leftOver"));
  }

  private static String importing(Path file, String prefix) throws IOException {
    return "CALL struclus.import.rows(%s, {dataset: 'drugs'}) YIELD imported, skipped RETURN *"
        .formatted(rows(file, prefix));
  }

  /** Returns a Cypher list of the file's molecules, so that a frozen query needs no other file. */
  private static String rows(Path file, String prefix) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return IntStream.range(1, lines.size())
        .mapToObj(
            i -> {
              String[] cells = lines.get(i).split("\t", -1);
              return "{id: '%s%s', smiles: '%s', name: '%s'}"
                  .formatted(prefix, i, cells[0], cells[1]);
            })
        .collect(joining(", ", "[", "]"));
  }
}
