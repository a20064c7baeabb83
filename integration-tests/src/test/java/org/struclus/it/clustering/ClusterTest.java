package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smarts.SmartsPattern;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** One stored clustering of molecules and one of plain graphs, which no test here changes. */
class ClusterTest {
  private static final String STREAM =
      "CALL struclus.cluster.stream($config) YIELD id, clusterId, coverage, smarts RETURN *";
  private static Map<String, Object> summary;

  @BeforeAll
  static void cluster() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
    summary = row("CALL struclus.cluster()");
    row("CALL struclus.cluster({name: 'plain', schema: 'graph', dataset: 'paths'})");
  }

  @Test
  void returnsTheDocumentedColumnsInOrder() {
    List<String> columns =
        Harness.database()
            .executeTransactionally(
                "CALL struclus.cluster.stats()", Map.of(), result -> result.columns());
    assertThat(String.join(" ", columns))
        .isEqualTo(
            "name moleculeCount clusterCount noiseCount skipped problems coverage ranIterations didConverge preProcessingMillis computeMillis writeMillis configuration overruns");
  }

  @Test
  void theSummaryAgreesWithTheStore() {
    assertThat(summary)
        .containsEntry("name", "default")
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES)
        .containsEntry("skipped", 0L)
        .containsEntry(
            "clusterCount",
            count(
                "MATCH (:Clustering {name: 'default'})-[:HAS_CLUSTER]->(c:Cluster) RETURN count(c)"))
        .containsEntry(
            "noiseCount", count("MATCH (m:Molecule)-[:IN_CLUSTER]->(:Noise) RETURN count(m)"));
    assertThat((Long) summary.get("noiseCount")).isPositive();
    assertThat(
            (Double)
                row("MATCH (:Molecule)-[r:IN_CLUSTER]->(:Cluster) RETURN avg(r.coverage) AS mean")
                    .get("mean"))
        .isCloseTo((Double) summary.get("coverage"), within(1e-6));
    assertThat(
            rows("MATCH (m:Molecule|Graph) WHERE COUNT { (m)-[:IN_CLUSTER]->() } <> 1 RETURN m.id"))
        .isEmpty();
    assertThat(
            rows(
                "MATCH (c:Cluster|Noise) WHERE c.size <> COUNT { (c)<-[:IN_CLUSTER]-() } RETURN c.name"))
        .isEmpty();
  }

  @Test
  void clustersCountFromZeroLargestFirstAndAreCaptionedByTheirExemplar() {
    List<Map<String, Object>> clusters =
        rows(
            """
            MATCH (c:Cluster {clustering: 'default'})-[:HAS_EXEMPLAR]->(m:Molecule)-[:IN_CLUSTER]->(c)
            RETURN c.clusterId AS id, c.name AS name, m.name AS exemplar ORDER BY c.size DESC, id
            """);
    assertThat((long) clusters.size()).isEqualTo(summary.get("clusterCount")).isGreaterThan(1);
    for (int id = 0; id < clusters.size(); id++) {
      assertThat(clusters.get(id))
          .containsEntry("id", (long) id)
          .containsEntry(
              "name", "Cluster " + id + " (like " + clusters.get(id).get("exemplar") + ")");
    }
  }

  @Test
  void cdkFindsAStoredSmartsInEveryMember() {
    List<Map<String, Object>> members =
        rows(
            """
            MATCH (m:Molecule)-[:IN_CLUSTER]->(:Cluster)-[:HAS_REPRESENTATIVE]->(r:Representative)
            RETURN m.smiles AS smiles, collect(r.smarts) AS smarts
            """);
    assertThat((long) members.size())
        .isEqualTo(StoredFamilies.MOLECULES - (Long) summary.get("noiseCount"));
    assertThat(members)
        .allSatisfy(
            member ->
                assertThat((List<?>) member.get("smarts"))
                    .anyMatch(smarts -> matches(smarts, member.get("smiles"))));
  }

  @Test
  void supportAndSpecificityAreWhatCdkCounts() {
    List<Map<String, Object>> representatives =
        rows(
            """
            MATCH (c:Cluster {clustering: 'default'})-[:HAS_REPRESENTATIVE]->(r)
            RETURN r.smarts AS smarts, r.support AS support, r.specificity AS specificity,
                   [(m)-[:IN_CLUSTER]->(c) | m.smiles] AS members,
                   COLLECT { MATCH (m:Molecule) RETURN m.smiles } AS everyone
            """);
    assertThat(representatives).isNotEmpty();
    for (Map<String, Object> r : representatives) {
      List<?> members = (List<?>) r.get("members");
      double inside =
          (double) members.stream().filter(smiles -> matches(r.get("smarts"), smiles)).count();
      long anywhere =
          ((List<?>) r.get("everyone"))
              .stream().filter(smiles -> matches(r.get("smarts"), smiles)).count();
      assertThat((Double) r.get("support")).isCloseTo(inside / members.size(), within(1e-9));
      assertThat((Double) r.get("specificity"))
          .isCloseTo(anywhere == 0 ? 0 : inside / anywhere, within(1e-9));
    }
  }

  @Test
  void aRepresentativesSubgraphHasTheAtomsAndBondsOfItsSmiles() {
    assertThat(
            rows(
                """
            MATCH (:Cluster {clustering: 'default'})-[:HAS_REPRESENTATIVE]->(r:Representative)
            RETURN r.smiles AS smiles, [(r)-[:HAS_ATOM]->(a:PatternAtom) | a.name] AS atoms,
                   COUNT { (r)-[:HAS_ATOM]->()-[:BOND]->(:PatternAtom) } AS bonds
            """))
        .isNotEmpty()
        .allSatisfy(
            r -> {
              IAtomContainer drawn = StoredFamilies.parse((String) r.get("smiles"));
              List<Object> symbols = new ArrayList<>();
              drawn.atoms().forEach(atom -> symbols.add(atom.getSymbol()));
              assertThat(symbols).containsExactlyInAnyOrderElementsOf((List<?>) r.get("atoms"));
              assertThat(r).containsEntry("bonds", (long) drawn.getBondCount());
            });
    assertThat(count("MATCH (a:PatternAtom:Oxygen) RETURN count(a)"))
        .isPositive()
        .isEqualTo(count("MATCH (a:PatternAtom {element: 'O'}) RETURN count(a)"));
  }

  @Test
  void streamAndStatsGiveTheStoredClustersAndWriteNothing() {
    long nodes = count("MATCH (n) RETURN count(n)");
    assertThat(
            rows(
                "CALL struclus.cluster.stream({name: 'other'}) YIELD node, clusterId, coverage RETURN node.id AS id, clusterId, coverage"))
        .containsExactlyInAnyOrderElementsOf(
            rows(
                """
            MATCH (m:Molecule)-[r:IN_CLUSTER]->(c)
            RETURN m.id AS id, coalesce(c.clusterId, -1) AS clusterId, coalesce(r.coverage, 0.0) AS coverage
            """));
    assertThat(row("CALL struclus.cluster.stats({name: 'other'})"))
        .containsEntry("clusterCount", summary.get("clusterCount"))
        .containsEntry("coverage", summary.get("coverage"))
        .containsEntry("writeMillis", 0L);
    assertThat(count("MATCH (n) RETURN count(n)")).isEqualTo(nodes);
  }

  @Test
  void aStreamedSmartsLiesInItsMoleculeAndNoiseHasNone() {
    assertThat(
            rows(
                "CALL struclus.cluster.stream() YIELD node, clusterId, smarts RETURN node.smiles AS smiles, clusterId, smarts"))
        .hasSize((int) StoredFamilies.MOLECULES)
        .allMatch(
            m ->
                m.get("clusterId").equals(-1L)
                    ? m.get("smarts") == null
                    : matches(m.get("smarts"), m.get("smiles")));
  }

  @ParameterizedTest
  @CsvSource({"atoms,1,false", "smiles,1,false", "smiles,64,false", "atoms,2,true"})
  void sourceAndConcurrencyChangeNothing(String source, int concurrency, boolean hydrogens) {
    assertThat(
            rows(
                STREAM,
                Map.of(
                    "config",
                    Map.of("source", source, "concurrency", concurrency, "hydrogens", hydrogens))))
        .isEqualTo(
            rows(
                STREAM,
                Map.of(
                    "config",
                    Map.of("source", hydrogens ? "smiles" : "auto", "hydrogens", hydrogens))));
  }

  @Test
  void standardIsTheDefaultAndOnlyThePaperPresetHasThePapersKeys() {
    String query =
        "CALL struclus.cluster.stats($config) YIELD configuration AS c RETURN c.preset AS preset, c.candidates AS candidates";
    assertThat(row(query, Map.of("config", Map.of())))
        .containsEntry("preset", "standard")
        .containsEntry("candidates", null);
    assertThat(row(query, Map.of("config", Map.of("preset", "paper", "candidates", 10))))
        .isEqualTo(Map.of("preset", "paper", "candidates", 10L));
  }

  @Test
  void theReturnedConfigurationIsStoredAndCanBePassedBack() {
    Object configuration = summary.get("configuration");
    assertThat(row("CALL struclus.cluster.stats($config)", Map.of("config", configuration)))
        .containsEntry("configuration", configuration);
    List<Map<String, Object>> listed = rows("CALL struclus.list()");
    assertThat(listed)
        .extracting(clustering -> clustering.get("name"))
        .containsExactly("default", "plain");
    assertThat(listed.get(0))
        .containsEntry("configuration", configuration)
        .containsEntry("clusterCount", summary.get("clusterCount"))
        .containsEntry("formatVersion", 2L);
    assertThat(listed.get(1))
        .containsEntry("dataset", "paths")
        .containsEntry("moleculeCount", StoredFamilies.GRAPHS);
  }

  @Test
  void plainGraphsAreClusteredUnderTheirOwnLabels() {
    assertThat(row("CALL struclus.evaluate('plain', 'family')"))
        .containsEntry("purity", 1.0)
        .containsEntry("evaluated", StoredFamilies.GRAPHS);
    assertThat(
            rows(
                """
            MATCH (g:Graph)<-[:HAS_EXEMPLAR]-(:Cluster)-[:HAS_REPRESENTATIVE]->(r:Representative)
            RETURN g.family AS family, EXISTS {
              (r)-[:HAS_VERTEX]->(v:PatternVertex)-[:EDGE {label: 'even'}]-(:PatternVertex)
              WHERE v.label STARTS WITH g.family } AS explained
            """))
        .allMatch(r -> r.get("explained").equals(true))
        .extracting(r -> r.get("family"))
        .contains("red", "green", "blue");
    assertThat(rows(STREAM, Map.of("config", Map.of("schema", "graph", "concurrency", 1))))
        .isEqualTo(rows(STREAM, Map.of("config", Map.of("schema", "graph"))));
  }

  @Test
  void evaluateLeavesOutMembersWithoutTheProperty() {
    Map<String, Object> score = row("CALL struclus.evaluate('default', 'family')");
    long majority =
        count(
            """
            MATCH (m:Molecule WHERE m.family IS NOT NULL)-[:IN_CLUSTER]->(c)
            WITH CASE WHEN c:Noise THEN m ELSE c END AS group, m.family AS family, count(*) AS n
            WITH group, max(n) AS most RETURN sum(most)
            """);
    assertThat(score).containsEntry("evaluated", 80L).containsEntry("missing", 3L);
    assertThat((Double) score.get("purity")).isCloseTo(majority / 80.0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      cluster({dataset: 'drug'})              | 'drug' is unknown or empty. Did you mean 'drugs'? The datasets are: 'drugs', 'paths'.
      cluster({dataset: 'paths'})             | holds plain graphs, not molecules: add schema: 'graph'
      cluster({datset: 'drugs'})              | Unknown configuration key `datset`. Did you mean `dataset`?
      cluster({source: 'inchi'})              | 'inchi' for the configuration key `source`: it must be one of 'auto', 'atoms', 'smiles'
      cluster({preset: 'best'})               | 'best' for the configuration key `preset`
      cluster({candidates: 10})               | 'candidates' is read only with preset: 'paper', not 'standard'
      cluster({preset: 'paper', candidates: 0}) | Invalid value 0 for the configuration key `candidates`
      cluster({maxIterations: -3})            | Invalid value -3 for the configuration key `maxIterations`
      cluster({MAXITERATIONS: 2.5})           | Invalid value 2.5 for the configuration key `maxIterations`
      cluster({concurrency: 0})               | Invalid value 0 for the configuration key `concurrency`
      cluster({name: ''})                     | `name`: it must be a string that is not blank
      cluster.stream({keepSalts: 'yes'})      | `keepSalts`: it must be true or false
      drop('defualt')                         | no clustering named 'defualt'. Did you mean 'default'?
      drop(null)                              | `name` must be a string, not null
      evaluate('nothing', 'family')           | The clusterings are: 'default', 'plain'.
      evaluate('default', 'famly')            | has the property 'famly'. Did you mean 'family'?
      """)
  void aBadCallNamesItsCauseAndChangesNothing(String call, String message) {
    String everything = "MATCH (n) RETURN collect(elementId(n)) AS nodes";
    Map<String, Object> before = row(everything);
    assertThatThrownBy(() -> rows("CALL struclus." + call)).hasMessageContaining(message);
    assertThat(row(everything)).isEqualTo(before);
  }

  private static boolean matches(Object smarts, Object smiles) {
    return SmartsPattern.create((String) smarts).matches(StoredFamilies.parse((String) smiles));
  }
}
