package org.struclus.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The check of {@link PromisedApiTest} can fail: it finds made-up promises of each kind. */
class PromisedApiCheckTest {
  @Test
  void additionsBreakNothingUnlessUsersMustSupplyThem() {
    PromiseList promises = new PromiseList(List.of("s: old", "s: needs only [a, b]"));

    assertThat(promises.broken(s -> Set.of("old", "new", "needs only [a]"))).isEmpty();
    assertThat(promises.broken(s -> Set.of("old", "needs only [a, b, c]")))
        .containsExactly("s: needs only [a, b]");
  }

  @Test
  void javaSignatures() {
    assertAllBroken(
        JavaFacts::of,
        "org.struclus.cluster.Missing: class",
        "org.struclus.cluster.Model: in module chemistry",
        "org.struclus.cluster.Model: subtype of Cloneable",
        "org.struclus.cluster.Model: needs only []",
        "org.struclus.cluster.Model: List<String> clusters()",
        "org.struclus.cluster.Model: static boolean ringMarks()",
        "org.struclus.cluster.StruClus: new()",
        "org.struclus.cluster.Preset: constant MISSING",
        "org.struclus.cluster.Assignment: static int NOISE = 0",
        "org.struclus.cluster.Assignment: component 1 representative",
        "org.struclus.cluster.Shards: needs only [advance/1]");
  }

  @Test
  void proceduresFunctionsAndColumns() {
    assertAllBroken(
        CypherFacts::of,
        "struclus.missing: needs only []",
        "struclus.drop: procedure in mode READ",
        "struclus.drop: argument 2 name :: STRING",
        "struclus.drop: default failIfMissing = false",
        "struclus.drop: needs only []",
        "struclus.drop: column name :: INTEGER",
        "struclus.version: function that returns INTEGER");
  }

  @Test
  void configurationKeys() {
    assertAllBroken(
        ConfigKeyFacts::of,
        "struclus.missing: name",
        "struclus.assign: missing",
        "struclus.assign: schema.missing",
        "org.struclus.spark.SparkClustering: missing");
  }

  @Test
  void settings() {
    assertAllBroken(
        SettingFacts::of,
        "dbms.struclus.missing: integer",
        "dbms.struclus.threads: duration",
        "org.struclus.procedures.browser: serves /missing.html",
        "org.struclus.missing: serves /guide.html");
  }

  @Test
  void commandsAndFlags() {
    assertAllBroken(
        CommandFacts::of,
        "struclus missing: --help",
        "struclus import: --missing",
        "struclus import: --dataset",
        "struclus import: --no-atoms VALUE",
        "struclus import: needs only []",
        "struclus stop: takes an argument");
  }

  private static void assertAllBroken(Function<String, Set<String>> factsOf, String... madeUp) {
    assertThat(new PromiseList(List.of(madeUp)).broken(factsOf)).containsExactly(madeUp);
  }
}
