package org.struclus.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** The report's script, in real Chromium and under the page's own security policy. */
class ReportScriptTest {
  @TempDir static Path directory;
  private static Chromium chromium;
  private static Path file;

  @BeforeAll
  static void writeThePage() throws IOException {
    chromium = new Chromium();
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    Harness.rows(
        "MATCH (m:Molecule) SET m.name = m.family + ' ' + $text, m.activity = toInteger(m.id) % 4",
        Map.of("text", ReportTest.AWKWARD));
    Harness.rows("CALL struclus.cluster()");
    Object html =
        Harness.row("CALL struclus.report('default', {maxClusters: 2, property: 'activity'})")
            .get("html");
    file = Files.writeString(directory.resolve("report.html"), (String) html);
  }

  @BeforeEach
  void open() {
    chromium.page().get(file.toUri().toString());
  }

  @AfterAll
  static void quit() throws IOException {
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void aSearchLeavesTheCardsAndRowsWithSuchAMember() {
    for (String family : List.of("penicillin", "xanthine", "sulfonamide", "steroid")) {
      search(family.replace('i', 'I') + " </title><script>");
      assertThat(shown())
          .isNotEmpty()
          .isEqualTo(ids("WHERE m.family = '" + family + "' WITH DISTINCT c ORDER BY c.clusterId"));
    }
    search("#3");
    assertThat(shown()).containsExactly("3");
    assertThat(find("#table .found").isDisplayed()).isFalse();
    search("no such name");
    assertThat(shown()).isEmpty();
    assertThat(find("#status").getText()).startsWith("0 of ");
  }

  @Test
  void cardsAndRowsAreEachSorted() {
    for (String order : List.of("DESC", "ASC")) {
      find("option[value='" + (order.equals("ASC") ? "+" : "-") + "median']").click();
      assertThat(shown())
          .isEqualTo(
              ids(
                  "WITH c, percentileCont(m.activity, 0.5) AS median"
                      + " ORDER BY c.clusterId >= 2, median "
                      + order));
    }
  }

  @Test
  void theButtonPutsTheSmartsOnTheClipboard() {
    WebElement button = find("#cluster-1 button");
    button.click();
    Awaitility.await().until(() -> button.getText().equals("Copied"));
    search(Keys.chord(Keys.CONTROL, "v"));
    assertThat(
            Harness.row(
                "MATCH (:Cluster {clusterId: 1})-[:HAS_REPRESENTATIVE {rank: 0}]->(r) RETURN r.smarts"))
        .containsValue(find("#search").getDomProperty("value"));
    assertThat(shown()).containsExactly("1");
  }

  private static void search(String keys) {
    find("#search").clear();
    find("#search").sendKeys(keys);
  }

  private static WebElement find(String selector) {
    return chromium.page().findElement(By.cssSelector(selector));
  }

  private static List<String> shown() {
    return chromium.page().findElements(By.cssSelector("[data-id]")).stream()
        .filter(WebElement::isDisplayed)
        .map(cluster -> cluster.getDomAttribute("data-id"))
        .toList();
  }

  private static List<String> ids(String clauses) {
    return Harness.rows(
            "MATCH (c:Cluster)<-[:IN_CLUSTER]-(m) " + clauses + " RETURN c.clusterId AS id")
        .stream()
        .map(row -> row.get("id").toString())
        .toList();
  }
}
