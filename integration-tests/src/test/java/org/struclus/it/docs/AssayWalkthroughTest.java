package org.struclus.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.it.Harness;
import org.struclus.it.support.DocExamples;

/** What the walkthrough says of its results is true, and its pairs are those of its tables. */
class AssayWalkthroughTest {
  private static List<String> steps;

  @BeforeAll
  static void load() throws IOException {
    Harness.clear();
    ManualData.writeFiles();
    steps = ManualPage.read(DocExamples.ROOT.resolve("docs/assay.md")).cypherStatements();
    assertThat(row(steps.get(0))).containsEntry("clusterCount", 3L);
  }

  @AfterAll
  static void delete() throws IOException {
    ManualData.delete();
  }

  @Test
  void theGuideEndsWithTheSameSteps() throws IOException {
    assertThat(
            Jsoup.parse(DocExamples.ROOT.resolve("cypher/browser/guide.html"))
                .select("pre")
                .eachText())
        .endsWith(steps.toArray(String[]::new));
  }

  @Test
  void theQuinazolinesLeadAndOneGoodSulfonamideDoesNotSaveItsSeries() {
    List<Map<String, Object>> ranked = rows(steps.get(1));

    assertThat(ranked).map(row -> row.get("best.id")).containsExactly("K-14", "K-28", "K-33");
    assertThat(ranked.get(2)).containsEntry("medianQualifier", ">").containsEntry("median", 1e4);
  }

  @Test
  void theTableHasThreeColumns() {
    assertThat(rows(steps.get(2)))
        .hasSize(17)
        .allSatisfy(member -> assertThat((Map<?, ?>) member.get("groups")).hasSize(3));
  }

  @Test
  void theThirdCliffIsABound() {
    List<Map<String, Object>> cliffs = rows(steps.get(3));
    Map<String, Object> cliff = cliffs.get(2);

    assertThat(cliffs.get(0)).containsEntry("groupA", "CO[*:2]").containsEntry("groupB", "F[*:2]");

    assertThat(cliff)
        .containsEntry("a.id", "K-11")
        .containsEntry("b.id", "K-01")
        .containsEntry("qualifier", ">");
    assertThat((Double) cliff.get("difference")).isCloseTo(Math.log10(10_000 / 48.0), within(1e-9));
  }

  @Test
  void thePairsAreThoseThatCypherFindsInTheTables() {
    List<Map<String, Object>> expected =
        rows(
            """
        UNWIND range(0, 2) AS clusterId
        CALL struclus.rgroups('assay', clusterId) YIELD id, core, groups
        WITH clusterId, core, collect({id: id, groups: groups}) AS table
        UNWIND table AS a UNWIND table AS b
        WITH clusterId, a, b, [r IN keys(a.groups) WHERE a.groups[r] <> b.groups[r]] AS at
        WHERE a.id < b.id AND size(at) = 1
        RETURN clusterId, a.id + b.id AS ids, at[0] AS position
        """);

    assertThat(expected).hasSizeGreaterThan(50);
    assertThat(
            rows(
                """
        CALL struclus.pairs('assay') YIELD clusterId, a, b, position, difference WHERE difference IS NULL
        RETURN clusterId, CASE WHEN a.id < b.id THEN a.id + b.id ELSE b.id + a.id END AS ids, position
        """))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(rows("CALL struclus.pairs('assay', {clusterIds: [2], limit: 3})"))
        .extracting("clusterId")
        .containsExactly(2L, 2L, 2L);
    assertThat(count("CALL struclus.listProgress() YIELD phase RETURN count(*)")).isZero();
  }

  @Test
  void classesDifferByOne() {
    rows("MATCH (m:Molecule) SET m.outcome = CASE m.id WHEN 'K-33' THEN 'hit' ELSE 'miss' END");

    assertThat(
            rows(
                """
        CALL struclus.pairs('assay', {property: 'outcome', active: ['hit'], minDifference: 1})
        YIELD b, difference RETURN DISTINCT b.id AS id, difference
        """))
        .containsExactly(Map.of("id", "K-33", "difference", 1.0));
    assertThatThrownBy(() -> rows("CALL struclus.pairs('assay', {property: 'outcome'})"))
        .hasMessageContaining("List the active classes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{property: 'IC50_nm'} | Did you mean 'IC50_nM'",
        "{minDifference: 1} | needs `property`",
        "{limit: -1} | an integer that is not negative",
        "{clusterIds: [9]} | has no cluster 9",
        "{clusterIds: ['0']} | a list of cluster ids"
      })
  void pairsSayWhatIsWrong(String config, String reason) {
    assertThatThrownBy(() -> rows("CALL struclus.pairs('assay', " + config + ")"))
        .hasMessageContaining(reason);
  }
}
