package org.struclus.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.struclus.it.support.ListedCall;
import org.struclus.it.support.StoreSnapshot;
import org.struclus.it.support.StoredFamilies;

/** What a newer plugin wrote, as it is found after a downgrade. */
class NewerFormatTest {
  private static final Map<String, Object> DRUGS = Map.of("name", "drugs", "property", "family");
  private static final String LEFTOVERS =
      "MATCH (:UnpublishedClustering)-[:HAS_CLUSTER]->(c) RETURN count(c)";

  @BeforeAll
  static void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    row("CALL struclus.cluster({name: 'drugs', dataset: 'drugs'})");
    // A cached model must not answer either.
    row("CALL struclus.classify('drugs', 'CCO')");
    rows(
        """
        MATCH (c:Clustering)
        SET c.formatVersion = 99, c.preset = 'future', c.coverage = 'high', c.`schema.new` = 1
        CREATE (:Molecule {dataset: 'drugs', id: 'new', smiles: 'CCO'})
        """);
    rows(
        """
        UNWIND ['drugs', 'other', 'abandoned'] AS name
        CREATE (:UnpublishedClustering {name: name, formatVersion: 99})-[:HAS_CLUSTER]->(:UnpublishedPart)
        """);
  }

  static Stream<ListedCall> callsOnAClustering() {
    return ListedCall.all(Harness.database()).stream()
        .filter(
            call ->
                call.name().matches("struclus\\.(cluster|publish|svg)")
                    || (call.arguments().contains("name") && !call.name().endsWith("Dataset")));
  }

  @ParameterizedTest
  @MethodSource("callsOnAClustering")
  void isRefusedBeforeAnythingIsWritten(ListedCall call) {
    long before = StoreSnapshot.lastCommit(Harness.database());

    assertThatThrownBy(() -> rows(call.query(), DRUGS))
        .hasMessageContainingAll("'drugs' has format version 99", "Install a newer StruClus");
    assertThat(StoreSnapshot.lastCommit(Harness.database())).isEqualTo(before);
  }

  @Test
  void isNotDroppedByALenientDropNorLosesItsMembers() {
    assertThatThrownBy(() -> rows("CALL struclus.drop('drugs', false)"))
        .hasMessageContaining("format version 99");
    assertThatThrownBy(() -> rows("CALL struclus.dropDataset('drugs')"))
        .hasMessageContaining("used by the clustering 'drugs'");
  }

  @Test
  void isListed() {
    assertThat(row("CALL struclus.list()"))
        .containsEntry("name", "drugs")
        .containsEntry("formatVersion", 99L);
  }

  @Test
  void itsLeftoversOutliveTheClearingOfOurs() {
    rows(
        "CREATE (:UnpublishedClustering {name: 'other', formatVersion: 1})-[:HAS_CLUSTER]->(:UnpublishedPart)");
    assertThat(count(LEFTOVERS)).isEqualTo(4);

    row("CALL struclus.cluster({name: 'other'})");
    row("CALL struclus.drop('other')");

    assertThat(count(LEFTOVERS)).isEqualTo(3);
    assertThat(count("MATCH (c:UnpublishedClustering {formatVersion: 99}) RETURN count(c)"))
        .isEqualTo(3);
  }
}
