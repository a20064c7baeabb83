package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** What an estimate follows from. Whether it holds the real peak is for the speed benchmark. */
class EstimateTest {
  @BeforeAll
  static void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
    rows("MATCH (m:Molecule) CREATE (:Structure {luri: m.id, text: m.smiles})");
    // More than the sample holds. 'sorted' has short chains first, and the mean size of 'even'.
    rows(
        """
        UNWIND range(0, 1499) AS i
        UNWIND [['sorted', 2 + i / 750 * 76], ['even', 40], ['short', 2]] AS kind
        CREATE (:Molecule {dataset: kind[0], id: toString(i),
                           smiles: reduce(s = '', j IN range(1, kind[1]) | s + 'C')})
        """);
  }

  @Test
  void returnsTheDocumentedColumnsInOrder() {
    List<String> columns =
        Harness.database()
            .executeTransactionally(
                "CALL struclus.cluster.estimate()", Map.of(), result -> result.columns());
    assertThat(columns).containsExactly("moleculeCount", "bytesMin", "bytesMax", "requiredMemory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{dataset: 'drugs'}",
        "{dataset: 'short'}",
        "{dataset: 'drugs', preset: 'paper', maxIterations: 1}",
        "{schema: 'graph'}",
        "{schema: {nodeLabel: 'Structure', smilesProperty: 'text', idProperty: 'luri'}}",
        "{nodes: COLLECT { MATCH (m:Molecule {family: 'steroid'}) RETURN m }}",
        "{nodes: COLLECT { MATCH (m:Molecule {dataset: 'short'}) RETURN m LIMIT 700 }}"
      })
  void countsWhatARunClusters(String config) {
    Map<String, Object> estimate = estimate(config);

    assertThat(estimate.get("moleculeCount"))
        .isEqualTo(row("CALL struclus.cluster.stats(" + config + ")").get("moleculeCount"));
    assertThat((Long) estimate.get("bytesMin")).isPositive().isLessThan(bytesMax(config));
  }

  @Test
  void theTextHoldsTheRange() {
    Map<String, Object> estimate = estimate("{}");

    var text =
        Pattern.compile("\\[(\\d+) MiB \\.\\.\\. (\\d+) MiB]")
            .matcher((String) estimate.get("requiredMemory"));
    assertThat(text.matches()).isTrue();
    long min = Long.parseLong(text.group(1)) << 20;
    long max = Long.parseLong(text.group(2)) << 20;
    assertThat((Long) estimate.get("bytesMin")).isBetween(min, min + (1 << 20));
    assertThat((Long) estimate.get("bytesMax")).isBetween(max - (1 << 20), max);
  }

  @Test
  void growsWithTheNumberAndTheSizeOfTheGraphs() {
    assertThat(bytesMax("{}")).isGreaterThan(bytesMax("{dataset: 'even'}"));
    assertThat(bytesMax("{dataset: 'even'}")).isGreaterThan(bytesMax("{dataset: 'short'}"));
    assertThat(bytesMax("{dataset: 'even', hydrogens: true}"))
        .isGreaterThan(bytesMax("{dataset: 'even'}"));
  }

  @Test
  void growsWithConcurrency() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "the pool has only one thread");
    assertThat(bytesMax("{concurrency: 2}")).isGreaterThan(bytesMax("{concurrency: 1}"));
  }

  @Test
  void samplesTheWholeSelectionAndNotItsStart() {
    assertThat(bytesMax("{dataset: 'sorted'}"))
        .isCloseTo(bytesMax("{dataset: 'even'}"), withinPercentage(10));
  }

  @Test
  void seesTheCallersUncommittedMolecules() {
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.execute("CREATE (:Molecule {dataset: 'short', id: 'new', smiles: 'CO'})").close();

      assertThat(transaction.execute("CALL struclus.cluster.estimate({dataset: 'short'})").next())
          .containsEntry("moleculeCount", 1501L);
    }
  }

  @Test
  void refusesWhatARunRefuses() {
    assertThatThrownBy(() -> estimate("{dataset: 'drug'}"))
        .hasMessageContaining("The dataset 'drug' is unknown or empty");
    assertThatThrownBy(() -> estimate("{resolutoin: 2}")).hasMessageContaining("resolution");
    assertThatThrownBy(() -> estimate("{dataset: 'short', source: 'atoms'}"))
        .hasMessageContaining("a sample of 500 of the 1500 selected nodes")
        .hasMessageContaining("it has no atoms");
  }

  private static Map<String, Object> estimate(String config) {
    return row("CALL struclus.cluster.estimate(" + config + ")");
  }

  private static long bytesMax(String config) {
    return (Long) estimate(config).get("bytesMax");
  }
}
