package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.cluster.Assignment.NOISE;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.cluster.Assignment;

class SmallInputTest {
  private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";

  @ParameterizedTest
  @ValueSource(strings = {ASPIRIN, "C"})
  void oneMoleculeIsNoise(String smiles) {
    assertThat(clusters(smiles)).containsExactly(NOISE);
  }

  @Test
  void twoAnaloguesFormACluster() {
    assertThat(clusters(ASPIRIN, "CCC(=O)Oc1ccccc1C(=O)O")).containsExactly(0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {ASPIRIN, "c1ccccc1", "CC", "[Na+]"})
  void identicalMoleculesAreTheirOwnRepresentative(String smiles) {
    ClusteredMolecules run = ClusteredMolecules.of(Collections.nCopies(7, smiles));

    assertThat(run.assignments()).containsOnly(new Assignment(0, 0, 1));
    assertThat(run.clustering().converged()).isTrue();
  }

  @Test
  void unrelatedMoleculesAreNoise() {
    assertThat(clusters(ASPIRIN, "FC(F)(F)S(F)(F)(F)(F)F")).containsOnly(NOISE);
    assertThat(clusters(ASPIRIN, "C1CCNCC1", "ClC(Cl)Cl", "N#CC#N", "S1SSSSSSS1", "OP(O)(O)=O"))
        .containsOnly(NOISE);
  }

  @Test
  void singleAtomsClusterByElement() {
    assertThat(clusters("C", "O", "[Xe]", "O", "C", "C")).containsExactly(0, 1, NOISE, 1, 0, 0);
  }

  private static List<Integer> clusters(String... smiles) {
    return ClusteredMolecules.of(List.of(smiles)).assignments().stream()
        .map(Assignment::cluster)
        .toList();
  }
}
