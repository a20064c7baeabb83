package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** Four families of twenty, and three loners in the noise. Ids go round the families. */
class ActivityProcedureTest {
  @BeforeAll
  static void cluster() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    rows(
        """
        MATCH (m:Molecule)
        SET m.`IC50 (µM)` = CASE m.family WHEN 'penicillin' THEN 1 - toInteger(m.id) / 100.0
                                          WHEN 'steroid' THEN '> 99.5' WHEN 'xanthine' THEN 'n.d.'
                                          WHEN 'sulfonamide' THEN [2, 50] ELSE 30 END,
            m.outcome = CASE m.family WHEN 'steroid' THEN 'CA' ELSE 'CI' END
        """);
    row("CALL struclus.cluster()");
  }

  @Test
  void boundsRepeatsAndUnreadableValuesAllShow() {
    List<Map<String, Object>> ranked = activity("default", "{property: 'IC50 (µM)', active: 1}");

    assertThat(ranked)
        .extracting("family", "measured", "medianQualifier", "actives", "hitRate", "unreadable")
        .containsExactly(
            tuple("penicillin", 20L, null, 20L, 1.0, 0L),
            tuple("sulfonamide", 20L, null, 0L, 0.0, 0L),
            tuple("steroid", 20L, ">", 0L, 0.0, 0L),
            tuple("xanthine", 0L, null, 0L, null, 20L));
    assertThat(ranked).extracting("median").endsWith(10.0, 99.5, null);
    assertThat(ranked.get(3)).containsEntry("unreadableValues", List.of("n.d."));
    assertThat(ranked.get(0))
        .containsEntry("bestId", "76")
        .containsEntry("better", "lower")
        .containsEntry("enrichment", 63 / 20.0);
    // One in 63 choose 20, for three clusters with a value.
    assertThat((Double) ranked.get(0).get("qValue"))
        .isCloseTo(3 / 1.34885614756e16, withinPercentage(1e-6));
  }

  @Test
  void theDirectionCanBeTurnedAndClassesNamed() {
    assertThat(activity("default", "{property: 'IC50 (µM)', better: 'higher'}").get(0))
        .containsEntry("family", "steroid")
        .containsEntry("better", "higher")
        .containsEntry("actives", null);
    assertThat(activity("default", "{property: 'outcome', active: ['CA', 'CM']}").get(0))
        .containsEntry("family", "steroid")
        .containsEntry("actives", 20L)
        .containsEntry("median", null);
  }

  @Test
  void repeatedRowsOfAnImportGiveOneValue() {
    rows(
        """
        UNWIND [['Cl', 1], ['Cl', '>100'], ['Cl', 4], ['Br', 4]] AS r
        WITH collect({id: r[0], smiles: r[0] + 'c1ccc2ncnc(NC)c2c1', Ki: r[1]}) AS table
        CALL struclus.import.rows(table, {dataset: 'repeats'}) YIELD imported RETURN imported
        """);
    row("CALL struclus.cluster({name: 'repeats', dataset: 'repeats'})");
    assertThat(activity("repeats", "{property: 'Ki'}"))
        .extracting("measured", "median", "bestId")
        .containsExactly(tuple(2L, 4.0, "Br"));
  }

  @Test
  void ownSchemasAndPlainGraphsAreRankedToo() {
    StoredFamilies.storeGraphs("paths");
    rows("MATCH (g:Graph) SET g.failed = g.family = 'red'");
    row("CALL struclus.cluster({name: 'paths', dataset: 'paths', schema: 'graph'})");
    assertThat(activity("paths", "{property: 'failed'}").get(0))
        .containsEntry("family", "red")
        .containsEntry("hitRate", 1.0);

    rows(
        """
        MATCH (m:Molecule {dataset: 'drugs'})
        CREATE (:Own {key: 100 - toInteger(m.id), line: m.smiles, hit: m.family = 'penicillin'})
        """);
    row(
        "CALL struclus.cluster({name: 'own', schema: {nodeLabel: 'Own', idProperty: 'key', smilesProperty: 'line'}})");
    assertThat(
            row(
                "CALL struclus.activity('own', {property: 'hit'}) YIELD best RETURN best.key LIMIT 1"))
        .containsEntry("best.key", 24L);
  }

  @Test
  void theCallersUncommittedValuesCount() {
    try (Transaction transaction = Harness.database().beginTx()) {
      transaction.execute("MATCH (m:Molecule {id: '4'}) SET m.fresh = 7").close();
      assertThat(
              transaction.execute("CALL struclus.activity('default', {property: 'fresh'})").next())
          .containsEntry("median", 7.0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'default'                                       | `property` is missing
          'defualt', {property: 'outcome'}                | Did you mean 'default'?
          'default', {property: 'IC50'}                   | Did you mean 'IC50 (µM)'?
          'default', {property: 'outcome', activ: 1}      | Did you mean `active`?
          'default', {property: 'outcome', better: 'low'} | Did you mean 'lower'?
          'default', {property: 'outcome'}                | The values are: 'CA', 'CI'
          'default', {property: 'outcome', active: ['X']} | has the class 'X'
          """)
  void badArgumentsAreRefusedWithTheirCause(String arguments, String message) {
    assertThatThrownBy(() -> rows("CALL struclus.activity(" + arguments + ")"))
        .hasMessageContaining(message);
  }

  private static List<Map<String, Object>> activity(String name, String config) {
    return rows(
        """
        CALL struclus.activity($name, %s)
        YIELD cluster, measured, median, medianQualifier, best, better, actives, hitRate, enrichment,
              qValue, unreadable, unreadableValues
        RETURN *, best.id AS bestId, [(cluster)-[:HAS_EXEMPLAR]->(m) | m.family][0] AS family
        """
            .formatted(config),
        Map.of("name", name));
  }
}
