package org.struclus.it.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/**
 * The cost of {@code struclus.assign} beside few and many old members, and that of a row of {@code
 * struclus.classify}. Both clusterings have the same model, and take turns. Its name keeps it out
 * of {@code mvn verify}, so run it by hand:
 *
 * <pre>
 * mvn verify -pl integration-tests -am -Dquick -Dstruclus.jit=4 -Dstruclus.data=DATA \
 *   -Dtest=NewMoleculesBenchmark -Dsurefire.failIfNoSpecifiedTests=false
 * </pre>
 */
class NewMoleculesBenchmark {
  private static final int FEW = 10_000;
  private static final int MANY = 100_000;
  private static final int NEW = 1_000;
  private static final int ROWS = 10_000;
  private static final int ROUNDS = 5;

  private final Map<String, List<Double>> millis = new LinkedHashMap<>();

  @Test
  void measure() throws IOException {
    List<String> smiles = firstSmiles(MANY + ROWS);
    List<String> unseen = smiles.subList(MANY, MANY + ROWS);
    for (String name : List.of("few", "many")) {
      store(name, smiles.subList(0, FEW));
      row("CALL struclus.cluster({name: $name, dataset: $name})", Map.of("name", name));
    }
    store("many", smiles.subList(FEW, MANY));
    row("CALL struclus.assign('many')");
    rows("CREATE INDEX FOR (m:Molecule) ON (m.dataset)");
    rows("CALL db.awaitIndexes()");
    System.out.printf(
        "%,d clusters%n", count("MATCH (c:Cluster {clustering: 'few'}) RETURN count(c)"));

    for (int round = 0; round <= ROUNDS; round++) {
      for (String name : List.of("few", "many")) {
        store(name, unseen.subList(0, NEW));
        time(name + ": assign, by dataset", () -> assign(name, Map.of(), NEW));
        Object nodes = store(name, unseen.subList(0, NEW));
        time(name + ": assign, by nodes", () -> assign(name, Map.of("nodes", nodes), NEW));
        time(name + ": assign, nothing new", () -> assign(name, Map.of(), 0));
      }
      time("classify %,d rows".formatted(ROWS), () -> classify(unseen));
    }
    millis.forEach(
        (what, times) -> {
          List<Double> sorted = times.stream().skip(1).sorted().toList();
          System.out.printf(
              "%-30s median %,7.1f ms, from %,.1f to %,.1f%n",
              what, sorted.get(ROUNDS / 2), sorted.get(0), sorted.get(ROUNDS - 1));
        });
  }

  private void time(String what, Runnable work) {
    long start = System.nanoTime();
    work.run();
    millis
        .computeIfAbsent(what, unused -> new ArrayList<>())
        .add((System.nanoTime() - start) / 1e6);
  }

  private static void assign(String name, Map<String, Object> config, long expected) {
    assertThat(row("CALL struclus.assign($name, $config)", Map.of("name", name, "config", config)))
        .containsEntry("assigned", expected);
  }

  private static void classify(List<String> smiles) {
    assertThat(
            row(
                """
                UNWIND $smiles AS smiles CALL struclus.classify('few', smiles) YIELD clusterId
                RETURN count(clusterId) AS rows
                """,
                Map.of("smiles", smiles)))
        .containsEntry("rows", (long) smiles.size());
  }

  private static Object store(String dataset, List<String> smiles) {
    return row(
            """
            UNWIND $smiles AS smiles CREATE (m:Molecule {dataset: $dataset, smiles: smiles})
            RETURN collect(elementId(m)) AS ids
            """,
            Map.of("dataset", dataset, "smiles", smiles))
        .get("ids");
  }

  private static List<String> firstSmiles(int count) throws IOException {
    Path file = Path.of(System.getProperty("struclus.data"), "library", "diverse_500k.smi.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file));
        BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      return text.lines().limit(count).map(line -> line.split("\\s", 2)[0]).toList();
    }
  }
}
