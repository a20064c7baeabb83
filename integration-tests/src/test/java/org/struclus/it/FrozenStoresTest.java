package org.struclus.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.struclus.it.support.TreeCheck;

/**
 * Opens clusterings of the demo drugs that earlier builds stored, and replays what {@code
 * classify}, {@code assign} and {@code explain} answered for members, analogues and strangers.
 *
 * <p>Never regenerate or edit their files: they stand for the databases of users. {@link
 * FreezeStore} adds the folder of a new format version.
 */
class FrozenStoresTest {
  private static final List<String> FOLDERS = List.of("format-1-demo", "format-2");

  static Stream<Arguments> stores() {
    return FOLDERS.stream()
        .flatMap(folder -> Stream.of(Arguments.of(folder, false), Arguments.of(folder, true)));
  }

  @ParameterizedTest(name = "{0}, copied through Cypher: {1}")
  @MethodSource("stores")
  void givesTheAnswersThatItGaveWhenItWasWritten(String folder, boolean copied) throws IOException {
    FrozenStore store = new FrozenStore(folder);

    store.restore(copied);

    store.replay();
  }

  @Test
  void anOldClusteringGetsATreeAndKeepsItsAnswers() throws IOException {
    FrozenStore store = new FrozenStore("format-1-demo");
    store.restore(false);
    String properties = "MATCH (k:Clustering) RETURN properties(k) AS properties";
    Map<String, Object> before = Harness.row(properties);

    assertThat((Long) Harness.row("CALL struclus.hierarchy('default')").get("placed"))
        .isGreaterThan(180);

    new TreeCheck(Harness::rows).assertWhole();
    assertThat(Harness.row(properties)).isEqualTo(before);
    store.replay();
  }

  @Test
  void anOldClusteringIsRankedByActivity() throws IOException {
    new FrozenStore("format-1-demo").restore(false);
    Harness.rows(
        """
        MATCH (m)-[:IN_CLUSTER]->(c)
        SET m.IC50 = CASE c.clusterId WHEN 3 THEN 0.5 ELSE '> 99.5' END
        """);
    String name = (String) Harness.row("CALL struclus.list()").get("name");

    assertThat(Harness.rows("CALL struclus.activity('" + name + "', {property: 'IC50'})").get(0))
        .containsEntry("clusterId", 3L)
        .containsEntry("median", 0.5);
  }

  @Test
  void anOldClusteringHasRGroupTables() throws IOException {
    new FrozenStore("format-1-demo").restore(false);

    long decomposed =
        Harness.count(
            """
            MATCH (c:Cluster) CALL struclus.rgroups(c.clustering, c.clusterId) YIELD core
            RETURN count(core)
            """);

    assertThat(decomposed)
        .isPositive()
        .isEqualTo(Harness.count("MATCH ()-[r:IN_CLUSTER]->(:Cluster) RETURN count(r)"));
  }

  @Test
  void anOldClusteringIsReplacedByOneOfThePresentVersion() throws IOException {
    new FrozenStore("format-1-demo").restore(false);
    assertThat(Harness.row("CALL struclus.list()")).containsEntry("formatVersion", 1L);

    Harness.row("CALL struclus.cluster()");

    assertThat(Harness.row("CALL struclus.list()")).containsEntry("formatVersion", 2L);
    assertThat(Harness.count("MATCH ()-[r:IN_CLUSTER]->() RETURN count(r)")).isEqualTo(200);
    assertThat(Harness.count("MATCH (n:UnpublishedClustering|UnpublishedPart) RETURN count(n)"))
        .isZero();
  }
}
