package org.struclus.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.logging.LogType;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** The report's script, in real Chromium without a network and under the page's own policy. */
class ReportScriptTest {
  private static final String FORMULA = "=HYPERLINK(\"x\", \"µ\")";
  private static final String SERIES = "MATCH (c:Cluster)<-[:IN_CLUSTER]-(m {family: 'grid'}) ";
  private static final String BELOW = " MATCH (c)-[:HAS_CORE*0..]->()<-[:IN_CORE]-(m) ";

  @TempDir static Path directory;
  private static Chromium chromium;
  private static Path file;
  private static Path withoutMap;
  private static long series;

  @BeforeAll
  static void writeThePage() throws IOException {
    chromium = new Chromium(directory);
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    Harness.rows(
        "MATCH (m:Molecule) SET m.name = coalesce(m.family, 'stray') + ' ' + $text, m.IC50 = toInteger(m.id) % 4 + 1",
        Map.of("text", ReportTest.AWKWARD));
    // Four groups by four, of which the diagonal was never made.
    Harness.rows(
        """
        UNWIND range(0, 3) AS i UNWIND range(0, 3) AS j WITH i, j WHERE i <> j
        CREATE (:Molecule {dataset: 'drugs', id: 'g' + i + j, family: 'grid', remark: $formula,
          IC50: CASE WHEN i = 3 THEN '>100' ELSE 10.0 * i + j END, shift: j - 2,
          smiles: ['F', 'Cl', 'Br', 'N#C'][i] + 'c1ccc2ncnc(Nc3cccc(' + ['C', 'O', 'N', 'I'][j] + ')c3)c2c1'})
        """,
        Map.of("formula", FORMULA));
    Harness.rows("CALL struclus.cluster()");
    series = Harness.count(SERIES + "RETURN min(c.clusterId)");
    withoutMap = report("without-map", "'default'");
    Harness.rows("CALL struclus.hierarchy('default')");
    file = report("report", "'default', {property: 'IC50'}");
  }

  private static Path report(String name, String arguments) throws IOException {
    Object html = Harness.row("CALL struclus.report(" + arguments + ")").get("html");
    return Files.writeString(directory.resolve(name + ".html"), (String) html);
  }

  @BeforeEach
  void open() {
    chromium.page().get(file.toUri().toString());
  }

  @AfterEach
  void nothingFailedOrWasBlocked() {
    assertThat(chromium.page().manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @AfterAll
  static void quit() throws IOException {
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void clustersAreFoundByAMemberTheirNumberOrARingSystem() {
    type("#search", "PENICILLIN </title>");
    assertThat(shownClusters())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            values(
                "MATCH (c:Cluster)<-[:IN_CLUSTER]-({family: 'penicillin'}) RETURN DISTINCT c.clusterId"));
    assertThat(texts("#found .name")).isNotEmpty().containsOnly("penicillin " + ReportTest.AWKWARD);
    type("#search", "#3");
    assertThat(shownClusters()).containsExactly("3");
    type("#search", "no such name");
    assertThat(find("#status").getText()).startsWith("0 of ");
    type("#search", " ");
    find("[name=ring] [value=quinazoline]").click();
    assertThat(shownClusters()).containsExactly("" + series);
  }

  @Test
  void aHeadingSortsTheClustersBothWays() {
    for (String order : List.of("DESC", "ASC")) {
      find("[data-key=size] button").sendKeys(Keys.ENTER);
      assertThat(shownClusters())
          .isEqualTo(
              values(
                  "MATCH (c:Cluster) RETURN c.clusterId ORDER BY c.size "
                      + order
                      + ", c.clusterId"));
    }
  }

  @Test
  void theKeyboardOpensAClusterWhoseMembersAreSortedAndFiltered() {
    openTheSeries();
    await(() -> texts("#view .member svg").size() == 12);
    assertThat(texts("#view .member .id")).startsWith("g01", "g02", "g03", "g10");
    find("[name=sort] [value=value]").click();
    find("[name=direction]").click();
    assertThat(texts("#view .value")).startsWith(">100", ">100", ">100", "23", "21");
    Map.of("<10", 3, "10..21", 5, ">100", 3, "<500", 9, "=12", 1)
        .forEach(
            (filter, count) -> {
              type("[name=filter]", filter);
              assertThat(texts("#view .member")).as(filter).hasSize(count);
            });
    find("[name=members]").sendKeys(Keys.ESCAPE);
    await(() -> find("#overview").isDisplayed());
    assertThat(chromium.page().switchTo().activeElement())
        .isEqualTo(find("#cluster-" + series + " .name"));
  }

  @Test
  void theTableTheGridAndTheCliffsShowTheSeriesAsItWasMade() {
    openTheSeries();
    find("[name=table]").click();
    assertThat(texts("#view th")).contains("R1", "R2", "remark").doesNotContain("R3");
    await(() -> texts("table.members svg, table.members .word").size() == 12 * 3);
    find("[name=grid]").click();
    assertThat(texts("#view .gap")).hasSize(4);
    assertThat(texts("#view .made"))
        .containsExactlyInAnyOrder(
            "1", "2", "3", "10", "12", "13", "20", "21", "23", ">100", ">100", ">100");
    find("#view .made button[title=g12]").click();
    assertThat(texts(".picked .id")).containsExactly("g12");
    find("[name=cliffs]").click();
    assertThat(texts(".cliff:first-child .id, .cliff:first-child b"))
        .containsExactly("g31", ">100-fold better", "g01");
  }

  @Test
  void aSelectionIsSavedAsCsvWithoutFormulas() throws IOException {
    openTheSeries();
    type("[name=filter]", "10..12");
    find("[name=select]").click();
    find("#bar [href='#noise']").click();
    await(() -> texts("#view h1").contains("Noise"));
    String stray = texts("#view .member .id").get(0);
    find("#view .tick").sendKeys(Keys.SPACE);
    find("#selected").click();
    await(() -> texts("#view h1").contains("Selection"));
    find("[name=save]").click();
    Path saved = directory.resolve("default-selection.csv");
    await(() -> Files.exists(saved) && Files.size(saved) > 0);
    List<String> lines = Files.readAllLines(saved);
    assertThat(lines)
        .hasSize(4)
        .startsWith("\ufeffid,name,clusterId,IC50,smiles,core,R1,R2,family,remark,shift");
    assertThat(lines.get(1))
        .startsWith(stray + ",\"")
        .contains(ReportTest.AWKWARD.replace("\"", "\"\"") + "\",,");
    assertThat(lines.get(2))
        .startsWith("g10,," + series + ",10,Clc1ccc2ncnc(Nc3cccc(C)c3)c2c1,")
        .contains(",Cl[*:", ",C[*:")
        .endsWith(",grid,\"'" + FORMULA.replace("\"", "\"\"") + "\",-2");
    assertThat(lines.get(3)).startsWith("g12,");
  }

  @Test
  void theButtonPutsTheSmartsOnTheClipboard() {
    openTheSeries();
    WebElement button = find("#view .representative button");
    button.click();
    await(() -> button.getText().equals("Copied"));
    type("#search", Keys.chord(Keys.CONTROL, "v"));
    assertThat(values(SERIES + "MATCH (c)-[:HAS_REPRESENTATIVE {rank: 0}]->(r) RETURN r.smarts"))
        .containsOnly(find("#search").getDomProperty("value"));
    assertThat(shownClusters()).containsExactly("" + series);
  }

  @Test
  void theMapShowsEachRootWithAnAreaInProportionToItsMolecules() {
    long all = Harness.count("MATCH (m:Molecule) RETURN count(m)");
    Rectangle stage = find("#stage").getRect();
    List<Map<String, Object>> roots =
        Harness.rows(
            "MATCH (:Clustering {name: 'default'})-[:HAS_CORE]->(c)"
                + BELOW
                + "RETURN c.coreId AS id, c.name AS name, count(m) AS size");
    assertThat(roots).hasSizeGreaterThan(2).hasSameSizeAs(texts(".patch.core"));
    for (Map<String, Object> root : roots) {
      WebElement tile = find(".patch[href='#core-" + root.get("id") + "']");
      assertThat(tile.getAccessibleName())
          .startsWith(root.get("name") + ", " + root.get("size") + " molecules");
      Rectangle area = tile.getRect();
      assertThat((double) area.width * area.height / (stage.width * stage.height))
          .isCloseTo((Long) root.get("size") / (double) all, withinPercentage(2));
    }
    await(() -> texts(".patch.core:has(svg)").size() == roots.size());
    assertThat(find(".coreless").getText())
        .isEqualTo(
            "Without a core: %s molecules."
                .formatted(
                    Harness.count(
                        "MATCH (m:Molecule) WHERE NOT (m)-[:IN_CORE]->() RETURN count(m)")));
  }

  @Test
  void aCoresActivityIsThatOfAllMoleculesAtOrBelowIt() throws IOException {
    Path page = report("actives", "'default', {property: 'IC50', active: 2}");
    List<Map<String, Object>> cores =
        Harness.rows(
            "MATCH (c:Core {clustering: 'default'})"
                + BELOW
                + """
                WITH c, coalesce(toFloatOrNull(m.IC50), 100.0) AS value ORDER BY value
                WITH c, collect(value) AS values, count(*) AS n, count(CASE WHEN value <= 2 THEN 1 END) AS actives
                RETURN c.coreId AS id, c.smarts AS smarts, n, actives,
                  sqrt(values[(n - 1) / 2] * values[n / 2]) AS median ORDER BY 1.0 * actives / n
                """);
    assertThat(cores).hasSizeGreaterThan(4);
    for (Map<String, Object> core : cores) {
      chromium.page().get(page.toUri() + "#core-" + core.get("id"));
      await(() -> texts("#panel .smarts").equals(List.of(core.get("smarts"))));
      assertThat(find("#panel .verdict").getText())
          .endsWith(": %s of %s active".formatted(core.get("actives"), core.get("n")));
      assertThat(Double.parseDouble(find("#panel .median").getText().replace(">", "")))
          .isCloseTo((Double) core.get("median"), withinPercentage(0.1));
    }
  }

  @Test
  void aBetterCoreIsDarker() {
    List<Double> medians = new ArrayList<>();
    chromium.page().findElements(By.cssSelector(".patch.core")).stream()
        .sorted(Comparator.comparingInt(ReportScriptTest::green))
        .forEach(
            tile ->
                medians.add(Double.valueOf(tile.getAccessibleName().replaceAll(".*median ", ""))));
    assertThat(medians).isSorted();
    assertThat(medians.get(0)).isLessThan(medians.get(medians.size() - 1));
  }

  @Test
  void theKeyboardDescendsToAClusterAndTheWayBackIsKept() {
    List<String> path =
        values(
            SERIES
                + """
                WITH DISTINCT c
                MATCH (c)-[:HAS_REPRESENTATIVE {rank: 0}]->()-[:IS_CORE]->()<-[:HAS_CORE*0..]-(core:Core)
                RETURN core.coreId ORDER BY core.level
                """);
    for (String core : path) {
      String tile = ".patch[href='#core-" + core + "']";
      find(tile).sendKeys(Keys.ENTER);
      await(() -> texts(tile).isEmpty());
    }
    assertThat(texts("#trail li")).hasSize(path.size() + 1);
    assertThat(shownClusters()).containsExactly("" + series);
    assertThat(texts("#panel li")).containsExactly("Cluster " + series + " has this core");
    find("#panel li a").sendKeys(Keys.ENTER);
    await(() -> texts("#view .member").size() == 12);
    chromium.page().navigate().back();
    await(() -> find("#map").isDisplayed());
    assertThat(chromium.page().switchTo().activeElement()).isEqualTo(find("#panel li a"));
    find("#panel li a").sendKeys(Keys.ESCAPE);
    await(() -> texts("#trail li").size() == path.size());
    assertThat(chromium.page().switchTo().activeElement().getDomAttribute("href"))
        .isEqualTo("#core-" + path.get(path.size() - 1));
    find("#bar [href='#clusters']").click();
    await(() -> shownClusters().size() > 1);
  }

  @Test
  void aCoresMoleculesAreListedAndSaved() throws IOException {
    find(".patch[href='#core-0'] b").click();
    await(() -> !texts("#panel .list").isEmpty());
    find("#panel .list").click();
    await(() -> !texts("#view h1").isEmpty());
    List<String> ids =
        values("MATCH (c:Core {clustering: 'default', coreId: 0})" + BELOW + "RETURN m.id");
    assertThat(texts("#view .member .id")).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(texts("#view .name")).isNotEmpty().allMatch(it -> it.endsWith(ReportTest.AWKWARD));
    find("[name=save]").click();
    Path saved = directory.resolve("default-core-0.csv");
    await(() -> Files.exists(saved) && Files.size(saved) > 0);
    assertThat(Files.readAllLines(saved)).hasSize(ids.size() + 1);
  }

  @Test
  void theRareCoresOfPlainGraphsAreGatheredAndTheirLabelsStayText() throws IOException {
    // One kind of path is common, and six are rare.
    Harness.rows(
        """
        UNWIND range(0, 399) AS i
        CREATE (g:Graph {dataset: 'paths', id: toString(i)})
        WITH g, CASE WHEN i < 24 THEN i % 6 ELSE 6 END AS kind UNWIND range(0, 5) AS j
        CREATE (g)-[:HAS_VERTEX]->(v:Vertex {label: kind + $text + j})
        WITH g, collect(v) AS path UNWIND range(1, 5) AS j
        WITH path[j - 1] AS a, path[j] AS b CREATE (a)-[:EDGE]->(b)
        """,
        Map.of("text", ReportTest.AWKWARD));
    Harness.rows("CALL struclus.cluster({name: 'paths', dataset: 'paths', schema: 'graph'})");
    try {
      Harness.rows("CALL struclus.hierarchy('paths')");
      chromium.page().get(report("paths", "'paths', {maxCores: 5}").toUri().toString());
    } finally {
      Harness.rows("CALL struclus.drop('paths')");
    }
    assertThat(find("#panel .note").getText()).contains("the 5 commonest", "maxCores");
    assertThat(find(".patch.smaller").getAccessibleName()).isEqualTo("6 rarer cores, 24 graphs");
    find(".patch.smaller").sendKeys(Keys.ENTER);
    await(() -> texts(".patch.core").size() == 4);
    assertThat(find(".patch.omitted").getAccessibleName()).isEqualTo("2 cores left out, 8 graphs");
    assertThat(texts(".patch.core b")).containsOnly("vertices: 6, edges: 5");
    assertThat(texts(".patch.core .drawing"))
        .doesNotHaveDuplicates()
        .allMatch(labels -> labels.contains(ReportTest.AWKWARD));
    assertThat(texts("#map:has(script, svg)")).isEmpty();
  }

  @Test
  void aPageWithoutATreeSaysHowToGetOneAndStillOpensClusters() {
    chromium.page().get(withoutMap.toUri().toString());
    assertThat(texts("#map")).isEmpty();
    assertThat(texts("#no-map code")).containsExactly("CALL struclus.hierarchy('default')");
    openTheSeries();
    find("[name=members]").sendKeys(Keys.ESCAPE);
    await(() -> find("#overview").isDisplayed());
  }

  private static int green(WebElement element) {
    return Integer.parseInt(element.getCssValue("background-color").split(", ", -1)[1]);
  }

  private static void openTheSeries() {
    find("#cluster-" + series + " .name").sendKeys(Keys.ENTER);
    await(() -> !texts("#view h1").isEmpty());
  }

  private static void await(Callable<Boolean> condition) {
    Awaitility.await().pollInterval(Duration.ofMillis(20)).until(condition);
  }

  private static void type(String selector, String keys) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), keys);
  }

  private static WebElement find(String selector) {
    return chromium.page().findElement(By.cssSelector(selector));
  }

  @SuppressWarnings("unchecked")
  private static List<String> texts(String selector) {
    return (List<String>)
        chromium
            .page()
            .executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(it => it.getClientRects().length || it.ownerSVGElement === null).map(it => it.textContent)",
                selector);
  }

  private static List<String> shownClusters() {
    return texts("#clusters td.id");
  }

  private static List<String> values(String query) {
    return Harness.rows(query).stream()
        .map(row -> row.values().iterator().next().toString())
        .toList();
  }
}
