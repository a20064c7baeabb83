package org.struclus.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.StoredFamilies;

/** Runs each file of cypher/recipes on four families of twenty, and three loners. */
class RecipesTest {
  private static final Path RECIPES = Path.of("../cypher/recipes");

  @BeforeAll
  static void cluster() {
    Harness.clear();
    StoredFamilies.storeMolecules("inhouse");
    // Penicillins are active but for the methyl one, and the vendor alone has steroids.
    rows(
        """
        MATCH (m:Molecule)
        SET m.pIC50 = CASE WHEN m.id = '0' THEN 4.5 WHEN m.family = 'penicillin' THEN 7 + toInteger(m.id) / 100.0
                           WHEN m.family IS NULL THEN 'n.d.' ELSE '5.0' END,
            m.dataset = CASE WHEN m.family = 'steroid' OR m.id = '3' THEN 'vendor' ELSE 'inhouse' END
        """);
    row("CALL struclus.cluster()");
    row("CALL struclus.hierarchy('default')");
    row(
        """
        MATCH (m:Molecule) WHERE m.family <> 'xanthine' OR m.id = '3' WITH collect(m) AS nodes
        CALL struclus.cluster({name: 'fine', nodes: nodes}) YIELD name RETURN name
        """);
  }

  @Test
  void everyRecipeIsTestedHereAndListedInTheDocs() throws IOException {
    String tests = Files.readString(Path.of("src/test/java/org/struclus/it/docs/RecipesTest.java"));
    String docs = Files.readString(Path.of("../docs/recipes.md"));
    try (Stream<Path> files = Files.list(RECIPES)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .isNotEmpty()
          .allMatch(docs::contains)
          .allMatch(name -> tests.contains("run(\"" + name.replace(".cypher", "\"")));
    }
  }

  @Test
  void membersAreThoseOfTheStream() throws IOException {
    long steroids = clusterOf("default", "steroid");
    assertThat(run("members", Map.of("clusterId", steroids)))
        .hasSize(20)
        .extracting("id", "coverage", "smarts")
        .containsExactlyInAnyOrderElementsOf(
            rows("CALL struclus.cluster.stream()").stream()
                .filter(row -> row.get("clusterId").equals(steroids))
                .map(row -> tuple(row.get("id"), row.get("coverage"), row.get("smarts")))
                .toList());
  }

  @Test
  void onlyThePenicillinsAreEnriched() throws IOException {
    List<Map<String, Object>> enriched = run("enriched", Map.of());

    assertThat(enriched)
        .extracting("clusterId", "tested", "actives")
        .containsExactly(tuple(clusterOf("default", "penicillin"), 20L, 19L));
    // 19 actives among 80. The p-value is SciPy's.
    assertThat((Double) enriched.get(0).get("enrichment")).isCloseTo(4, within(1e-9));
    // 19 actives among 80: 4.75 expected in 20, with a variance of 2.7508.
    assertThat((Double) enriched.get(0).get("z")).isCloseTo(8.592, within(1e-3));
    assertThat((Double) enriched.get(0).get("pValue")).isCloseTo(1.725446821e-17, within(1e-25));
    assertThat(run("enriched", Map.of("property", "family", "threshold", List.of("steroid"))))
        .extracting("clusterId")
        .containsExactly(clusterOf("default", "steroid"));
  }

  @Test
  void theCliffsLeadDownToTheInactivePenicillin() throws IOException {
    assertThat(run("cliffs", Map.of()))
        .hasSize(19)
        .allMatch(row -> row.get("lowId").equals("0") && row.get("core") != null)
        .extracting("highId", "lowId")
        .startsWith(
            tuple("76", "0"),
            tuple("72", "0"),
            tuple("68", "0"),
            tuple("64", "0"),
            tuple("60", "0"));
  }

  @Test
  void theDiversePickHasOneOfEachFamily() throws IOException {
    List<Object> ids = run("diverse-pick", Map.of()).stream().map(row -> row.get("id")).toList();

    assertThat(
            rows("MATCH (m:Molecule) WHERE m.id IN $ids RETURN m.family AS f", Map.of("ids", ids)))
        .extracting("f")
        .containsExactlyInAnyOrder("penicillin", "xanthine", "sulfonamide", "steroid");
    assertThat(run("diverse-pick", Map.of("count", 2))).hasSize(2);
  }

  @Test
  void theSplitKeepsClustersWholeAndLosesNoMolecule() throws IOException {
    assertThat(
            run("train-test-split", Map.of("testShare", 0.5)).stream()
                .collect(
                    Collectors.groupingBy(
                        row -> row.get("clusterId") + " " + row.get("side"),
                        Collectors.counting())))
        .isEqualTo(
            Map.of(
                "0 train",
                20L,
                "1 test",
                20L,
                "2 train",
                20L,
                "3 test",
                20L,
                "-1 train",
                2L,
                "-1 test",
                1L));
  }

  @Test
  void theVendorAloneHasSteroids() throws IOException {
    assertThat(run("library-gaps", Map.of()))
        .extracting("clusterId", "offered")
        .containsExactly(tuple(clusterOf("default", "steroid"), 20L));
  }

  @Test
  void theComparisonFollowsEachFamily() throws IOException {
    Stream<String> kept = Stream.of("penicillin", "sulfonamide", "steroid");

    assertThat(run("compare", Map.of()))
        .hasSize(4)
        .extracting("clusterId", "wentTo", "shared", "jaccard")
        .contains(tuple(clusterOf("default", "xanthine"), -1L, 1L, 0.05))
        .containsAll(
            kept.map(f -> tuple(clusterOf("default", f), clusterOf("fine", f), 20L, 1.0)).toList());
  }

  @Test
  void theRollUpCountsBoundsThatDecideAndClasses() throws IOException {
    rows(
        """
        MATCH (m:Molecule {family: 'steroid'})
        SET m.IC50 = ['< 5', '>10', '>1', '<50', 10][toInteger(m.id) / 4 % 5]
        """);

    assertThat(run("core-activity", Map.of("property", "IC50", "better", "lower", "threshold", 10)))
        .filteredOn("level", 0L)
        .extracting("tested", "actives")
        .containsExactly(tuple(12L, 8L));
    assertThat(run("core-activity", Map.of("property", "family", "threshold", List.of("steroid"))))
        .extracting("tested", "actives")
        .contains(tuple(20L, 20L));
  }

  /** The families have nothing in common, so their tree is flat. That of the amides is not. */
  @Nested
  class OnADeepTree {
    private long placed;

    @BeforeEach
    void store() {
      AmideLibrary.store(
          Harness::rows, "amides", 3 * AmideLibrary.FAMILIES, AmideLibrary.ALL, false);
      rows(
          "MATCH (m {dataset: 'amides'}) WHERE m.family <> 'F1' SET m.pIC50 = 5 + toInteger(m.id) % 5");
      row("CALL struclus.cluster({name: 'amides', dataset: 'amides'})");
      placed = (Long) row("CALL struclus.hierarchy('amides')").get("placed");
    }

    @AfterEach
    void drop() {
      row("CALL struclus.drop('amides')");
      row("CALL struclus.dropDataset('amides')");
    }

    @Test
    void activityRollsUpToEveryCore() throws IOException {
      List<Map<String, Object>> expected =
          rows(
              """
              MATCH (parent)-[:HAS_CORE]->(core {clustering: 'amides'})
              WITH parent, core, [n IN [core, parent] | COLLECT {
                MATCH (n:Core)-[:HAS_CORE*0..]->()<-[:IN_CORE]-(m WHERE m.pIC50 > 0) RETURN m.pIC50 }] AS values
              WHERE size(values[0]) >= 5
              RETURN core.coreId AS coreId, parent.coreId AS parentId, size(values[0]) AS tested,
                size([v IN values[0] WHERE v >= 7]) AS actives,
                CASE WHEN parent:Core THEN 1.0 * size([v IN values[1] WHERE v >= 7]) / size(values[1]) END AS parentHitRate
              """);

      assertThat(expected).anyMatch(row -> row.get("parentHitRate") != null);
      assertThat(run("core-activity", Map.of("clustering", "amides")))
          .hasSameSizeAs(expected)
          .allMatch(
              row -> expected.stream().anyMatch(it -> row.entrySet().containsAll(it.entrySet())));
    }

    @Test
    void theWalkDownFromTheRootsMeetsEveryPlacedMoleculeOnce() throws IOException {
      List<Map<String, Object>> roots = run("core-children", Map.of("clustering", "amides"));
      List<Map<String, Object>> met = new ArrayList<>(roots);
      for (int next = 0; next < met.size(); next++) {
        Map<String, Object> core = met.get(next);
        if ((Long) core.get("children") > 0) {
          met.addAll(
              run("core-children", Map.of("clustering", "amides", "coreId", core.get("coreId"))));
        }
      }

      assertThat(met).hasSizeGreaterThan(roots.size());
      assertThat(met.stream().mapToLong(row -> (Long) row.get("own")).sum()).isEqualTo(placed);
    }
  }

  // With the parameters of the recipe's own example, unless others are given.
  private static List<Map<String, Object>> run(String recipe, Map<String, Object> changed)
      throws IOException {
    String query = Files.readString(RECIPES.resolve(recipe + ".cypher"));
    String example = query.lines().filter(line -> line.contains(":param")).findAny().orElseThrow();
    Map<String, Object> parameters = new HashMap<>();
    ((Map<?, ?>) row(example.replace("// :param", "RETURN") + " AS map").get("map"))
        .forEach((key, value) -> parameters.put((String) key, value));
    parameters.put("clustering", "default");
    parameters.putAll(changed);
    return rows(query, parameters);
  }

  private static long clusterOf(String clustering, String family) {
    return (Long)
        row(
                "MATCH ({family: $family})-[:IN_CLUSTER]->(c:Cluster {clustering: $clustering})"
                    + " RETURN DISTINCT c.clusterId AS id",
                Map.of("clustering", clustering, "family", family))
            .get("id");
  }
}
