package org.struclus.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;
import org.struclus.it.support.DocExamples;
import org.struclus.it.support.EmbeddedDefaults;

/** Every query that we show is planned without error, in each Cypher that the server speaks. */
class CypherVersionsTest {
  private static final List<String> VERSIONS =
      EmbeddedDefaults.AFTER_5 ? List.of("5", "25") : List.of("5");

  @Test
  void theManual() throws IOException {
    List<String> statements = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      statements.addAll(page.cypherStatements());
    }
    plan(statements);
  }

  @Test
  void theRecipes() throws IOException {
    List<String> recipes = new ArrayList<>();
    for (Path recipe : files("cypher/recipes", ".cypher")) {
      recipes.add(Files.readString(recipe));
    }
    plan(recipes);
  }

  @Test
  void theGuide() throws IOException {
    plan(
        Jsoup.parse(DocExamples.ROOT.resolve("cypher/browser/guide.html"))
            .select("pre")
            .eachText());
  }

  private static void plan(List<String> texts) {
    List<String> queries = texts.stream().filter(text -> !text.isBlank()).toList();
    assertThat(queries).isNotEmpty();
    SoftAssertions softly = new SoftAssertions();
    for (String version : VERSIONS) {
      for (String query : queries) {
        String explained = "CYPHER " + version + " EXPLAIN " + query;
        softly
            .assertThatCode(() -> Harness.rows(explained))
            .as(explained)
            .doesNotThrowAnyException();
      }
    }
    softly.assertAll();
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(DocExamples.ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
