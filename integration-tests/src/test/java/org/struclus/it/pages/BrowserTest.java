package org.struclus.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.pages.BrowserPage.patiently;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Entity;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Relationship;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.struclus.it.pages.BrowserPage.Drawing;
import org.struclus.it.pages.BrowserPage.Shape;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.RunningDemo;

/**
 * The guide and the style in real Chromium, after {@code ./struclus demo}. Every drawing is
 * compared with what the same query returns over Bolt. The tests share one login, and leave
 * screenshots in {@code target}.
 */
@ExtendWith(RunningDemo.Shared.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BrowserTest {
  private static final List<String> STEPS =
      List.of("overview", "cluster", "representative", "explanation", "molecule");

  private static final List<String> TREE = List.of("hierarchy", "tree", "lineage");

  // AssayWalkthroughTest runs these, which would add a clustering to the shared demo.
  private static final List<String> TABLES = List.of("load", "activity", "rgroups", "cliffs");

  /** Tests without an order come before this one. */
  private static final int AFTER_THE_STYLED = Order.DEFAULT + 1;

  private static Chromium chromium;
  private static BrowserPage browser;
  private RunningDemo demo;

  @BeforeEach
  void logInOnce(RunningDemo running) throws IOException {
    demo = running;
    if (chromium == null) {
      RealServer server = demo.server();
      chromium = new Chromium(server.httpPort, server.boltPort);
      browser = new BrowserPage(chromium.page());
      browser.logIn(server.address("/browser/"), server.password());
      browser.find("[data-testid=styleResetButton]");
    }
  }

  @AfterAll
  static void quit() throws IOException {
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void loggingInOpensAGuideWithTheseStepsAndNoOthers() {
    assertThat(browser.find(".struclus").findElements(By.cssSelector(".runnable")))
        .extracting(query -> query.getDomAttribute("id"))
        .isEqualTo(
            Stream.of(STEPS, TREE, TABLES)
                .flatMap(List::stream)
                .map(step -> "struclus-" + step)
                .toList());
  }

  @Test
  void theOverviewNamesEachCluster() {
    Drawing drawing = run("overview");
    List<Record> largest =
        demo.rows("MATCH (c:Cluster) RETURN c.name ORDER BY c.clusterId LIMIT 20");
    assertThat(drawing.nodes()).hasSize(largest.size() + 1);
    assertThat(captions(drawing.nodes()))
        .contains("demo", largest.get(0).get(0).asString().replace(" ", ""));
  }

  @Test
  void aClusterShowsItsMembersByName() {
    List<String> benzodiazepines =
        demo.rows("MATCH (m:Molecule {family: 'benzodiazepine'}) RETURN m.name").stream()
            .map(row -> row.get(0).asString())
            .toList();
    assertThat(captions(run("cluster").nodes()))
        .filteredOn(caption -> !caption.startsWith("Cluster"))
        .contains("diazepam", "lorazepam")
        .isSubsetOf(benzodiazepines);
  }

  @Test
  void aRepresentativeIsDrawnAsAtomsAndBondsAlone() throws IOException {
    run("cluster"); // to stand below the representative in the screenshot
    browser.closePanel();
    Drawing drawing = run("representative");
    int size =
        demo.rows(
                """
                MATCH ({name: 'diazepam'})-[:IN_CLUSTER]->()-[:HAS_REPRESENTATIVE {rank: 0}]->(r)
                RETURN r.size""")
            .get(0)
            .get(0)
            .asInt();
    assertThat(drawing.nodes().size() + drawing.relationships().size()).isEqualTo(size);
    assertLooksLikeAMolecule(drawing, "representative");
    browser.saveScreenshot(Path.of("target", "browser.png"));
  }

  @Test
  void anExplanationIsAPartOfTheWholeMolecule() {
    Drawing whole = run("molecule");
    // Diazepam is C16H13ClN2O, with three rings.
    assertThat(whole.nodes()).hasSize(20);
    assertThat(whole.relationships()).hasSize(22);
    assertLooksLikeAMolecule(whole, "molecule");
    Drawing part = run("explanation");
    assertThat(part.nodes()).hasSizeBetween(10, 20).isSubsetOf(whole.nodes());
    assertLooksLikeAMolecule(part, "explanation");
  }

  @Test
  void theTreeShowsItsCoresByName() throws IOException {
    demo.rows(query("hierarchy").getDomProperty("textContent"));
    assertThat(run("lineage").nodes()).extracting(Shape::caption).contains("demo", "diazepam");
    assertThat(run("tree").nodes()).allMatch(core -> core.colour().equals("#BFE5CF"));
    browser.saveScreenshot(Path.of("target", "browser-tree.png"));
  }

  @Test
  void theQueriesFollowTheNameThatIsTyped() {
    WebElement field = browser.find("input[value-for=molecule]");
    browser.type(field, "penicillin G");
    try {
      assertThat(captions(run("cluster").nodes())).contains("ampicillin");
      assertThat(captions(run("representative").nodes())).contains("S");
      assertThat(browser.find(".struclus").getText()).doesNotContain("diazepam");
    } finally {
      browser.type(field, "diazepam");
    }
  }

  @Test
  @Order(AFTER_THE_STYLED)
  void withoutTheStyleNodesAreStillCaptionedByName() {
    browser.enter(":style reset");
    for (String step : STEPS) {
      Drawing drawing = run(step);
      // Shows that the style is gone.
      assertThat(drawing.relationships()).allMatch(arrow -> arrow.colour().equals("#A5ABB6"));
    }
  }

  @Test
  @Order(AFTER_THE_STYLED + 1)
  void whatBrowserAskedOfOtherHostsWasRefused() {
    assertThat(chromium.refused()).anyMatch(request -> request.contains("fonts.googleapis.com"));
  }

  /** Runs a step, and waits until it draws Bolt's nodes by name, and all that links them. */
  private Drawing run(String step) {
    List<Node> nodes = returned(step, Node.class);
    assertThat(nodes).as(step).isNotEmpty();
    List<String> ids = nodes.stream().map(Node::elementId).toList();
    int links =
        demo.driver()
            .executableQuery(
                "MATCH (a)-[r]->(b) WHERE elementId(a) IN $ids AND elementId(b) IN $ids RETURN r")
            .withParameters(Map.of("ids", ids))
            .execute()
            .records()
            .size();
    browser.run(query(step));
    patiently()
        .untilAsserted(
            () -> {
              Drawing drawing = browser.drawing();
              assertThat(drawing.nodes()).as(step).hasSameSizeAs(nodes);
              assertThat(drawing.relationships()).as(step).hasSize(links);
            });
    Drawing drawing = browser.drawing();
    for (int i = 0; i < nodes.size(); i++) {
      // Browser draws nodes in the order of the result, and cuts words out of a long caption.
      String name = nodes.get(i).get("name").asString().replace(" ", "");
      String caption = drawing.nodes().get(i).caption();
      if (caption.endsWith("…")) {
        char[] kept = caption.replace("…", "").toCharArray();
        assertThat(name.toCharArray()).startsWith(kept[0]).containsSubsequence(kept);
      } else {
        assertThat(caption).as(name).isNotEmpty();
        assertThat(name).startsWith(caption);
      }
    }
    return drawing;
  }

  private void assertLooksLikeAMolecule(Drawing drawing, String step) {
    assertThat(drawing.nodes())
        .contains(new Shape("C", "#50555C"), new Shape("N", "#2F5BEA"))
        .allMatch(atom -> atom.caption().equals("C") == atom.colour().equals("#50555C"));
    List<String> orders =
        returned(step, Relationship.class).stream()
            .map(bond -> bond.get("order").toString())
            .toList();
    // Browser writes a bond's caption only once the layout moves.
    patiently()
        .untilAsserted(
            () ->
                assertThat(captions(browser.drawing().relationships()))
                    .containsExactlyInAnyOrderElementsOf(orders));
  }

  private <T extends Entity> List<T> returned(String step, Class<T> kind) {
    return demo.rows(query(step).getDomProperty("textContent")).stream()
        .flatMap(row -> row.values().stream())
        .map(Value::asObject)
        .flatMap(item -> item instanceof List<?> list ? list.stream() : Stream.of(item))
        .filter(kind::isInstance)
        .map(kind::cast)
        .distinct()
        .toList();
  }

  private static WebElement query(String step) {
    return browser.find("#struclus-" + step);
  }

  private static List<String> captions(List<Shape> shapes) {
    return shapes.stream().map(Shape::caption).toList();
  }
}
