package org.struclus.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** Parses the page, and compares it with what Cypher finds in the store. */
class ReportTest {
  static final String AWKWARD = "</title><script>alert(1)</script>\"' onload=\"x &amp; 青霉素 دواء 😀";

  @BeforeAll
  static void cluster() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    rows("MATCH (m:Molecule) SET m.activity = toInteger(m.id) * 7 % 31 + 1");
    rows("MATCH (m:Molecule {id: '5'}) SET m.activity = '~10'");
    rows("MATCH (m:Molecule {id: '6'}) SET m.activity = 0.0 / 0.0");
    rows("CALL struclus.cluster({name: 'families', dataset: 'drugs'})");
  }

  @Test
  void eachClusterHasARowWithItsRepresentativesAndAllItsMembers() throws IOException {
    Document page = page("families", "{}");
    List<Map<String, Object>> clusters =
        rows(
            """
            MATCH (c:Cluster {clustering: 'families'})
            RETURN c.clusterId AS id, c.size AS size,
              COLLECT { MATCH (c)<-[:IN_CLUSTER]-(m) RETURN m.id + ' ' + m.name } AS names,
              COLLECT { MATCH (c)-[h:HAS_REPRESENTATIVE]->(r) RETURN r.smarts ORDER BY h.rank } AS smarts,
              COLLECT {
                MATCH (c)-[h:HAS_REPRESENTATIVE]->(r) WITH r ORDER BY h.rank
                UNWIND [r.support, r.specificity] AS share RETURN toInteger(round(100 * share)) + '%'
              } AS shares
            """);
    assertThat(clusters).hasSizeGreaterThan(3).hasSameSizeAs(page.select("#clusters tbody tr"));
    assertThat(page.select("#sizes .bar")).hasSameSizeAs(clusters);
    for (Map<String, Object> cluster : clusters) {
      Element row = page.expectFirst("#cluster-" + cluster.get("id"));
      assertThat(row.expectFirst(".size").text()).isEqualTo("" + cluster.get("size"));
      assertThat(row.select(".smarts").eachText()).isEqualTo(cluster.get("smarts"));
      assertThat(row.select(".representative dd").eachText()).isEqualTo(cluster.get("shares"));
      assertThat(row.select(".representative svg")).hasSameSizeAs(row.select(".smarts"));
      PageGroup held = PageGroup.of(page, (Long) cluster.get("id"));
      assertThat(held.members())
          .<Object>extracting(member -> member.get(0) + " " + member.get(1))
          .containsExactlyInAnyOrderElementsOf((List<?>) cluster.get("names"));
      assertThat(held.drawings()).hasSameSizeAs(held.members()).allMatch(PageGroup::isHighlighted);
    }
    assertThat(PageGroup.of(page, -1).drawings()).hasSize(3);
    assertThat(page.select("#summary dd").eachText())
        .startsWith("" + StoredFamilies.MOLECULES, "" + clusters.size(), "96%", "3");
    assertThat(page.select("#left-out, .box")).isEmpty();
  }

  @Test
  void thePageRefersToNothingOutsideItself() {
    Document page = page("families", "{}");
    assertThat(page.select("[src], link, img, iframe, object, [href]:not([href^=#])")).isEmpty();
    assertThat(page.expectFirst("style").data()).doesNotContain("url(", "@import");
    assertThat(page.expectFirst("meta[http-equiv=Content-Security-Policy]").attr("content"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void theSpreadIsThatOfTheNumbersAmongTheValues() {
    Document page = page("families", "{property: 'activity'}");
    List<Map<String, Object>> clusters =
        rows(
            """
            MATCH (c:Cluster {clustering: 'families'})<-[:IN_CLUSTER]-(n) WHERE n.id <> '6'
            WITH c, {activity: CASE n.id WHEN '5' THEN 10 ELSE n.activity END} AS m
            RETURN c.clusterId AS id, count(m) AS n, min(m.activity) AS min, max(m.activity) AS max,
              percentileCont(m.activity, 0.25) AS lower, percentileCont(m.activity, 0.5) AS median,
              percentileCont(m.activity, 0.75) AS upper
            """);
    assertThat(clusters).hasSameSizeAs(page.select("#clusters .box"));
    for (Map<String, Object> c : clusters) {
      assertThat(
              page.expectFirst("#cluster-" + c.get("id") + " .box title").text().replace("~", ""))
          .isEqualTo(
              "%s values: %s to %s, quartiles %s and %s, median %s"
                  .formatted(
                      c.get("n"),
                      c.get("min"),
                      c.get("max"),
                      c.get("lower"),
                      c.get("upper"),
                      c.get("median"))
                  .replaceAll("\\.0\\b", ""));
    }
    assertThat(page.expectFirst("#property").text())
        .contains(
            "linear axis from 1 to 31",
            "higher is better",
            "could not be read for 1 molecule, such as NaN");
  }

  @Test
  void aBoundedPageSaysWhatItLeftOut() {
    Document page =
        page("families", "{maxClusters: 1, maxRows: 2, members: 2, noiseSample: 1, maxNames: 18}");
    long clusters = count("MATCH (c:Cluster {clustering: 'families'}) RETURN count(c)");
    long absent =
        count(
            "MATCH (c:Cluster {clustering: 'families'} WHERE c.clusterId > 2) RETURN sum(c.size)");
    assertThat(page.select("tbody tr").eachAttr("data-id")).containsExactly("0", "1", "2");
    assertThat(PageGroup.all(page)).extracting(PageGroup::drawn).containsExactly(2L, 0L, 0L, 1L);
    assertThat(PageGroup.all(page))
        .extracting(it -> it.members().size())
        .containsExactly(5, 5, 5, 3);
    assertThat(page.expectFirst("#left-out").text())
        .contains("3 of the 83", "1 of the " + clusters + " clusters", "1 of the noise")
        .contains("table: " + (clusters - 3), "with " + absent + " molecules", "18 of the 83");
  }

  @Test
  void onlyTheChosenClustersAreDrawn() {
    Document page = page("families", "{clusterIds: [3, 1]}");
    assertThat(PageGroup.drawnClusters(page)).containsExactly(1L, 3L);
    assertThat(page.select("tbody tr").eachAttr("data-id")).startsWith("0", "1", "2", "3");
  }

  @Test
  void manyMembersAreNotRefused() {
    assertThat(page("families", "{members: 100}").select("#left-out")).isEmpty();
    assertThat(page("families", "{maxClusters: 2000, members: 100}").select("#left-out")).isEmpty();
  }

  @Test
  void theManualsQueryDrawsTheMostActiveClusters() throws IOException {
    String manual = Files.readString(Path.of("../docs/report.md"));
    int start = manual.indexOf("CALL struclus.activity");
    String query =
        manual
            .substring(start, manual.indexOf("```", start))
            .replace("'series'", "'families'")
            .replace("pIC50", "activity")
            .replace("[..50]", "[..1]");
    long best =
        count(
            """
            MATCH (c:Cluster {clustering: 'families'})<-[:IN_CLUSTER]-(m) WHERE NOT m.id IN ['5', '6']
            WITH c, avg(m.activity) AS mean ORDER BY mean DESC LIMIT 1 RETURN c.clusterId
            """);
    assertThat(PageGroup.drawnClusters(Jsoup.parse((String) row(query).get("html"))))
        .containsExactly(best);
  }

  @Test
  void namesAndPropertiesStayText() {
    Map<String, Object> text = Map.of("text", AWKWARD);
    rows(
        """
        MATCH (m:Molecule {dataset: 'drugs'})
        CREATE (n:Molecule {dataset: $text, id: $text + m.id, name: $text + '\\u0000', smiles: m.smiles})
        SET n[$text] = toInteger(m.id)
        """,
        text);
    rows("CALL struclus.cluster({name: $text, dataset: $text})", text);
    Document page = page(AWKWARD, "{property: $name, maxClusters: 2}");
    assertThat(page.select("script")).hasSize(2);
    assertThat(page.select("[^on]")).isEmpty();
    assertThat(page.title()).startsWith(AWKWARD);
    assertThat(page.select("bdi").eachText()).hasSizeGreaterThan(5).containsOnly(AWKWARD);
    assertThat(PageGroup.of(page, 0).members())
        .isNotEmpty()
        .allMatch(member -> member.get(0).toString().startsWith(AWKWARD));
    assertThat(page.expectFirst("th[data-key=median]").text()).contains(AWKWARD);
  }

  @Test
  void plainGraphsGetAPageWithoutDrawings() {
    StoredFamilies.storeGraphs("paths");
    rows("MATCH (v:Vertex {label: 'red0'}) SET v.label = '<script>'");
    rows("CALL struclus.cluster({name: 'paths', dataset: 'paths', schema: 'graph'})");
    Document page = page("paths", "{}");
    assertThat((long) page.select("#clusters tbody tr").size())
        .isEqualTo(count("MATCH (c:Cluster {clustering: 'paths'}) RETURN count(c)"));
    assertThat(page.select("#clusters svg, #clusters script, .smarts, .undrawn")).isEmpty();
    assertThat(page.select("#clusters").text()).contains("3 × “<script>”", "vertices: ");
    assertThat(page.body().text()).doesNotContain("molecule");
  }

  @Test
  void membersUnderTheUsersOwnNamesAreDrawn() throws IOException {
    rows("MATCH (m:Molecule {dataset: 'drugs'}) CREATE (:Own {key: 'k' + m.id, line: m.smiles})");
    rows(
        "CALL struclus.cluster({name: 'own', schema: {nodeLabel: 'Own', idProperty: 'key', smilesProperty: 'line'}})");
    Document page = page("own", "{}");
    assertThat(PageGroup.of(page, 0).drawings()).isNotEmpty().allMatch(PageGroup::isHighlighted);
    assertThat(PageGroup.of(page, 0).members())
        .allMatch(member -> member.get(0).toString().matches("k\\d+"));
  }

  @Test
  void aClusteringOfNothingButNoiseHasAPage() throws IOException {
    rows("CALL struclus.cluster({name: 'none', dataset: 'drugs', minClusterSize: 1000})");
    Document page = page("none", "{}");
    assertThat(page.select("#clusters tbody tr, #sizes")).isEmpty();
    assertThat(PageGroup.of(page, -1).drawings()).hasSize((int) StoredFamilies.MOLECULES);
  }

  @Test
  void aMemberThatCanNoLongerBeReadIsNamedAndNotDrawn() throws IOException {
    try (Transaction uncommitted = Harness.database().beginTx()) {
      uncommitted.execute(
          """
          MATCH (:Cluster {clustering: 'families', clusterId: 0})-[:HAS_EXEMPLAR]->(m)
          SET m.smiles = 'C1CC', m.name = 'spoilt' WITH m MATCH (m)-[:HAS_ATOM]->(a) DETACH DELETE a
          """);
      Object html = uncommitted.execute("CALL struclus.report('families')").next().get("html");
      PageGroup cluster = PageGroup.of(Jsoup.parse((String) html), 0);
      assertThat(cluster.drawings()).containsOnlyOnce("");
      assertThat(cluster.members().get(cluster.drawings().indexOf(""))).contains("spoilt");
    }
  }

  @Test
  void deletedMembersAreNotCounted() {
    String cluster = "MATCH (c:Cluster {clustering: 'families', clusterId: 0})";
    long size = count(cluster + " RETURN c.size");
    try (Transaction uncommitted = Harness.database().beginTx()) {
      uncommitted.execute(cluster + "-[:HAS_EXEMPLAR]->(m) DETACH DELETE m");
      Object html = uncommitted.execute("CALL struclus.report('families')").next().get("html");
      Document page = Jsoup.parse((String) html);
      assertThat(page.expectFirst("#cluster-0 .size").text()).isEqualTo("" + (size - 1));
      assertThat(page.select("#left-out")).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          null                                          | `name` must be a string
          'familes'                                     | Did you mean 'families'?
          'families', {member: 1}                       | Did you mean `members`?
          'families', {maxClusters: -1}                 | an integer from 0 to 2000
          'families', {properties: [1]}                 | a list of property names
          'families', {property: 'activty'}             | Did you mean 'activity'?
          'families', {property: 'family'}              | has a number in the property 'family'
          'families', {clusterIds: [99]}                | names the cluster 99
          'families', {clusterIds: ['a']}               | a list of at most 2000 cluster ids
          """)
  void badArgumentsAreRefusedWithTheirCause(String arguments, String message) {
    assertThatThrownBy(() -> rows("CALL struclus.report(" + arguments + ")"))
        .hasMessageContaining(message);
  }

  private static Document page(String name, String config) {
    Object html =
        row("CALL struclus.report($name, " + config + ")", Map.of("name", name)).get("html");
    Parser parser = Parser.htmlParser().setTrackErrors(5);
    Document page = Jsoup.parse((String) html, parser);
    assertThat(parser.getErrors()).isEmpty();
    return page;
  }
}
