package org.struclus.it.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

class DatasetsTest {
  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
  }

  @Test
  void listsSizesAndTheClusteringsThatUseThem() {
    row("CALL struclus.cluster({name: 'all'})");

    assertThat(rows("CALL struclus.datasets()"))
        .containsExactly(
            Map.of(
                "dataset",
                "drugs",
                "moleculeCount",
                StoredFamilies.MOLECULES,
                "graphCount",
                0L,
                "clusterings",
                List.of("all")),
            Map.of(
                "dataset",
                "paths",
                "moleculeCount",
                0L,
                "graphCount",
                StoredFamilies.GRAPHS,
                "clusterings",
                List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dataset: 'drugs'", "dataset: null", "nodes: few"})
  void refusesWhileAClusteringUsesTheDataset(String selection) {
    row(
        "MATCH (m:Molecule) WITH collect(m)[0..2] AS few CALL struclus.cluster({name: 'keeper', "
            + selection
            + "}) YIELD name RETURN name");
    long nodes = count("MATCH (n) RETURN count(n)");

    assertThatThrownBy(() -> rows("CALL struclus.dropDataset('drugs')"))
        .hasMessageContaining("used by the clustering 'keeper'");
    assertThat(count("MATCH (n) RETURN count(n)")).isEqualTo(nodes);

    row("CALL struclus.dropDataset('paths')");
    row("CALL struclus.drop('keeper')");
    assertThat(row("CALL struclus.dropDataset('drugs')"))
        .containsEntry("moleculeCount", StoredFamilies.MOLECULES);
    assertThat(count("MATCH (n) RETURN count(n)")).isZero();
  }

  @Test
  void deletesMoreThanOneBatchAndNothingElse() {
    rows("CREATE (:Assay)");
    long nodes = count("MATCH (n) RETURN count(n)");
    long relationships = count("MATCH ()-[r]->() RETURN count(r)");
    row(
        "CALL struclus.import.rows([i IN range(1, 600) | {id: i, smiles: 'CCCCCCc1ccccc1'}], {dataset: 'many'})");
    rows("MATCH (m:Molecule {dataset: 'many'}), (a:Assay) CREATE (m)-[:TESTED_IN]->(a)");

    assertThat(row("CALL struclus.dropDataset('many')")).containsEntry("moleculeCount", 600L);

    assertThat(count("MATCH (n) RETURN count(n)")).isEqualTo(nodes);
    assertThat(count("MATCH ()-[r]->() RETURN count(r)")).isEqualTo(relationships);
  }

  @Test
  void anUnknownNameIsAnErrorUnlessAllowed() {
    assertThatThrownBy(() -> rows("CALL struclus.dropDataset('drug')"))
        .hasMessageContaining("Did you mean 'drugs'?");
    assertThat(rows("CALL struclus.dropDataset('drug', false)")).isEmpty();
  }
}
