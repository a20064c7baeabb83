package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.Harness;
import org.struclus.it.support.ListedCall;
import org.struclus.it.support.StoreSnapshot;
import org.struclus.it.support.StoredFamilies;

/** A name is data, whatever it would mean to Cypher, a format string or a regular expression. */
class HostileNamesTest {
  private static final String URL = "file:///hostile.csv";
  private static final String DELETE = " WITH 1 AS x MATCH (c:Canary) DELETE c //";

  static Stream<String> names() {
    return Stream.of(
        "a'})" + DELETE + "\"})" + DELETE,
        "b`)" + DELETE + "\\u0060)" + DELETE,
        "$name ${x} $1 {0} %s %n %1$d 100% [(* <script>é😀\n;/* \\");
  }

  @BeforeEach
  void plantACanary() {
    Harness.clear();
    rows("CREATE (:Canary)");
  }

  @AfterEach
  void theCanaryLives() {
    assertThat(count("MATCH (c:Canary) RETURN count(c)")).isOne();
  }

  @ParameterizedTest
  @MethodSource("names")
  void passesThroughEveryCallAsClusteringDatasetHeaderIdAndProperty(String name)
      throws IOException {
    String quoted = '"' + name.replace("\"", "\"\"") + '"';
    Files.writeString(
        Harness.importFolder().resolve("hostile.csv"),
        StoredFamilies.table().replace("family", quoted) + ("CCCCS," + quoted + ",\n"));
    // A line break in the name of a field is stored as a space.
    Map<String, Object> given =
        Map.of("name", name, "property", name.replace('\n', ' '), "url", URL);
    row("CALL struclus.import.file($url, {dataset: $name})", given);
    row("CALL struclus.cluster({name: $name, dataset: $name})", given);

    for (ListedCall call : ListedCall.all(Harness.database())) {
      // SparkTest publishes under such a name, for which a run has to be staged.
      if (!call.name().matches(".*(drop|publish).*")) {
        rows(call.query(), given);
      }
    }

    assertThat(row("CALL struclus.list()"))
        .containsEntry("name", name)
        .containsEntry("dataset", name);
    assertThat(row("CALL struclus.evaluate($name, $property)", given)).containsEntry("purity", 1.0);
    assertThat(row("MATCH (m:Molecule {dataset: $name, id: $name}) RETURN m.smiles AS s", given))
        .containsEntry("s", "CCCCS");
    assertThat(Jsoup.parse((String) row("CALL struclus.report($name)", given).get("html")).text())
        .contains(name.replace('\n', ' '));
    assertThatThrownBy(() -> row("CALL struclus.dropDataset($name)", given))
        .hasMessageContaining("used by the clustering '" + name + "'");
    row("CALL struclus.drop($name)", given);
    row("CALL struclus.dropDataset($name)", given);
    assertThat(count("MATCH (n) RETURN count(n)")).isOne();
  }

  @ParameterizedTest
  @MethodSource("names")
  void servesForEveryLabelTypeAndPropertyOfASchema(String name) {
    Map<String, String> schema =
        Stream.of(
                "nodeLabel",
                "idProperty",
                "datasetProperty",
                "hasVertexType",
                "vertexLabel",
                "vertexProperty",
                "edgeType",
                "edgeProperty")
            .collect(Collectors.toMap(key -> key, key -> key + name));
    Map<String, Object> given = Map.of("name", name, "schema", schema);
    storePaths(schema, name, 12);

    assertThat(row("CALL struclus.cluster({name: $name, dataset: $name, schema: $schema})", given))
        .containsEntry("moleculeCount", 12L)
        .containsEntry("clusterCount", 1L);
    storePaths(schema, name, 1);
    assertThat(row("CALL struclus.assign($name)", given))
        .containsEntry("assigned", 1L)
        .containsEntry("noiseCount", 0L);
    assertThat(rows("CALL struclus.cluster.stream({schema: $schema}) YIELD id RETURN id", given))
        .contains(Map.of("id", name + 3));
    assertThat(
            row(
                "MATCH (:Cluster)-[:HAS_EXEMPLAR]->(m) CALL struclus.explain($name, m) YIELD bonds RETURN size(bonds) AS bonds",
                given))
        .containsEntry("bonds", 5L);
    assertThat((String) row("CALL struclus.report($name)", given).get("html"))
        .doesNotContain("<script>é");
    assertThat(row("CALL struclus.drop($name)", given).get("configuration"))
        .asInstanceOf(MAP)
        .extractingByKey("schema", MAP)
        .containsAllEntriesOf(schema);
  }

  @ParameterizedTest
  @MethodSource("names")
  void isQuotedAsItIsByErrorsAndLeavesNoTokenBehind(String hostile) throws IOException {
    Files.writeString(Harness.importFolder().resolve("hostile.csv"), StoredFamilies.table());
    row("CALL struclus.import.file($url)", Map.of("url", URL));
    row("CALL struclus.cluster()");
    String name = "unknown " + hostile;
    Map<String, Object> given = Map.of("name", name, "map", Map.of(name, 1L));
    long before = StoreSnapshot.lastCommit(Harness.database());

    for (String call :
        List.of(
            "cluster({dataset: $name})",
            "cluster({preset: $name})",
            "cluster($map)",
            "cluster({schema: {nodeLabel: $name}})",
            "cluster({schema: {smilesProperty: $name}})",
            "cluster({schema: {hasAtomType: $name}})",
            "cluster({schema: {bondType: [$name]}})",
            "cluster({schema: {hasAtomType: 'HAS_ATOM', chargeProperty: $name}})",
            "assign($name)",
            "assign('default', {dataset: $name})",
            "classify($name, 'C')",
            "evaluate('default', $name)",
            "report($name)",
            "drop($name)",
            "dropDataset($name)",
            "import.file('" + URL + "', {idColumn: $name})",
            "import.rows([{smiles: 'C'}], {dataset: 'd', idColumn: $name, failOnError: true})")) {
      assertThatThrownBy(() -> rows("CALL struclus." + call, given), call)
          .as(call)
          .hasMessageContaining(name);
    }
    assertThat(StoreSnapshot.lastCommit(Harness.database())).isEqualTo(before);
  }

  @Test
  void rowsWithEverNewKeysDoNotFloodThePropertyKeysEvenWhenRepeated() {
    List<Map<String, Object>> flood =
        IntStream.range(0, 1_000)
            .mapToObj(i -> Map.<String, Object>of("id", "m" + i, "smiles", "C", "flood" + i, 1L))
            .toList();
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(
              () ->
                  row(
                      "CALL struclus.import.rows($rows, {dataset: 'd', maxFields: 20})",
                      Map.of("rows", flood)))
          .hasMessageContainingAll("'flood20' in record 21", "`maxFields`");
    }
    assertThat(keysStartingWith("flood")).hasSize(20);
    assertThat(count("MATCH (m:Molecule) RETURN count(m)")).isEqualTo(20);
  }

  @Test
  void aTableOfTooManyColumnsIsRefusedBeforeAnyBecomesAKey() throws IOException {
    String header =
        IntStream.range(0, 2_501).mapToObj(i -> ",wide" + i).collect(Collectors.joining());
    Files.writeString(
        Harness.importFolder().resolve("hostile.csv"),
        "smiles" + header + "\nCCO" + ",1".repeat(2_501) + "\n");

    assertThatThrownBy(() -> row("CALL struclus.import.file($url)", Map.of("url", URL)))
        .hasMessageContainingAll("more than 2500 different names", "Nothing was stored");
    assertThat(keysStartingWith("wide")).isEmpty();
  }

  @Test
  void aLongKeyOfARowIsCutButNotThroughACharacter() {
    String start = "long" + "x".repeat(495);
    Map<String, Object> row = new HashMap<>(Map.of("smiles", "C", start + "?", 1L));
    row.put(start + "😀".repeat(20_000), 2L);

    row("CALL struclus.import.rows([$row], {dataset: 'd'})", Map.of("row", row));

    assertThat(keysStartingWith("long")).containsExactlyInAnyOrder(start + "?", start + "?_2");
  }

  private static Set<String> keysStartingWith(String start) {
    return StoreSnapshot.propertyKeys(Harness.database()).stream()
        .filter(key -> key.startsWith(start))
        .collect(Collectors.toSet());
  }

  private static void storePaths(Map<String, String> schema, String text, int count) {
    try (Transaction transaction = Harness.database().beginTx()) {
      for (int i = 0; i < count; i++) {
        Node graph = transaction.createNode(Label.label(schema.get("nodeLabel")));
        graph.setProperty(schema.get("idProperty"), text + i);
        graph.setProperty(schema.get("datasetProperty"), text);
        Node previous = null;
        for (int v = 0; v < 6; v++) {
          Node vertex = transaction.createNode(Label.label(schema.get("vertexLabel")));
          vertex.setProperty(schema.get("vertexProperty"), text + v);
          graph.createRelationshipTo(
              vertex, RelationshipType.withName(schema.get("hasVertexType")));
          if (previous != null) {
            previous
                .createRelationshipTo(vertex, RelationshipType.withName(schema.get("edgeType")))
                .setProperty(schema.get("edgeProperty"), text);
          }
          previous = vertex;
        }
      }
      transaction.commit();
    }
  }
}
