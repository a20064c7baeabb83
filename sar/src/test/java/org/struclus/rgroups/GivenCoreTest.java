package org.struclus.rgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.rgroups.CheckedTable.PREPARER;
import static org.struclus.rgroups.CheckedTable.ofCore;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Standardization;
import org.struclus.rgroups.RGroupTable.Row;

class GivenCoreTest {
  @Test
  void aSymmetricCoreIsTurnedSoThatTheColumnsVaryLeast() {
    CheckedTable table =
        ofCore(
            "N1CCNCC1",
            "CC(=O)N1CCN(C)CC1",
            "CCN1CCN(C(C)=O)CC1",
            "CN1CCN(C(=O)c2ccccc2)CC1",
            "O=C(c1ccccc1)N1CCN(CC)CC1",
            "CCCN1CCN(C(=O)C2CC2)CC1");

    assertThat(table.keys()).hasSize(2);
    assertThat(table.column(table.keyOf(0, "CC(=O)*"))).allMatch(group -> group.contains("O"));
    assertThat(table.column(table.keyOf(0, "C*"))).noneMatch(group -> group.contains("O"));
  }

  @Test
  void aGroupThatAllHaveIsFoundOnASymmetricCoreAndJoinsIt() {
    CheckedTable table = ofCore("c1ccccc1", "Cc1cccc(Cl)c1", "Clc1cccc(F)c1", "COc1cccc(Cl)c1");

    assertThat(table.cores()).containsExactly("Clc1cccc([*:1])c1");
    assertThat(table.column("R1")).containsExactly("C[*:1]", "F[*:1]", "CO[*:1]");
  }

  @Test
  void aCoreThatMatchesTwiceTakesThePlaceThatFitsTheOthers() {
    CheckedTable table =
        ofCore("c1ccncc1", "Cc1ccncc1", "CCc1ccncc1", "c1cc(Cc2cccnc2)ccn1", "Clc1ccncc1");

    assertThat(table.keys()).containsExactly("R1");
    assertThat(table.column("R1").get(2)).isEqualTo("c1cncc(C[*:1])c1");
  }

  @Test
  void twoGroupsOnOneAtomHaveAColumnEach() {
    CheckedTable table =
        ofCore("C1CCOCC1", "CC1(O)CCOCC1", "CCC1(O)CCOCC1", "CC1(C)CCOCC1", "CCC1CCOCC1");

    assertThat(table.cores()).containsExactly("C1CC([*:1])([*:2])CCO1");
    assertThat(table.rows().get(2).groups().values()).containsExactly("C[*:1]", "C[*:2]");
    assertThat(table.keyOf(0, "O*")).isEqualTo(table.keyOf(1, "O*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Nc1ccc2OCCc2c1", "Nc1ccc2ccccc2c1", "Nc1ccc2[nH]ccc2c1"})
  void aGroupThatBridgesTwoPointsStandsUnderBoth(String fused) {
    CheckedTable table = ofCore("Nc1ccccc1", fused, "Nc1ccc(F)cc1", "Nc1cccc(F)c1");

    assertThat(table.cores()).hasSize(1);
    assertThat(table.keys()).containsExactly("R1", "R2");
    assertThat(table.column("R1").get(0)).isEqualTo(table.column("R2").get(0));
  }

  @Test
  void aGroupMayCloseARingOnOneAtomOrAcrossTheCore() {
    CheckedTable spiro = ofCore("O=C1CCCN1", "O=C1CC[C@]2(CCOC2)N1", "O=C1CCC(C)(C)N1");
    CheckedTable closed = ofCore("CCCCN", "C1CCNC1", "CCCCN", "C1CCNCC1");

    assertThat(spiro.column("R1").get(0)).isEqualTo(spiro.column("R2").get(0));
    assertThat(closed.rows().get(2).groups().values()).containsOnly("C([*:1])[*:2]");
  }

  @Test
  void anAromaticNitrogenTakesAGroupOrAHydrogen() {
    CheckedTable table =
        ofCore(
            "c1ccc2[nH]ccc2c1", "c1ccc2[nH]ccc2c1", "Cn1ccc2ccccc21", "c1ccc(-n2ccc3ccccc32)cc1");

    assertThat(table.cores()).containsExactly("c1ccc2c(c1)ccn2[*:1]");
    assertThat(table.column("R1")).containsExactly("[H][*:1]", "C[*:1]", "c1ccc([*:1])cc1");
  }

  @Test
  void aStereocentreAtTheAttachmentStaysOnItsSide() {
    CheckedTable inCore =
        ofCore("NCC(=O)O", "C[C@H](N)C(=O)O", "N[C@@H](CS)C(=O)O", "C[C@@H](N)C(=O)O", "NCC(=O)O");
    CheckedTable inGroup =
        ofCore("c1ccncc1", "C[C@H](O)c1ccncc1", "C[C@@H](O)c1ccncc1", "C[S@](=O)c1ccncc1");

    assertThat(inCore.cores()).hasSize(3);
    // L-alanine is S and L-cysteine is R, yet both lie alike in space.
    assertThat(inCore.rows().get(0).core()).isEqualTo(inCore.rows().get(1).core());
    assertThat(inGroup.cores()).hasSize(1);
    assertThat(inGroup.column("R1")).doesNotHaveDuplicates();
  }

  @Test
  void aDoubleBondAtTheAttachmentKeepsItsGeometry() {
    CheckedTable inCore =
        ofCore("C=CC(N)=O", "C/C=C/C(N)=O", "Cl/C=C/C(N)=O", "C/C=C\\C(N)=O", "C/C(F)=C/C(N)=O");
    CheckedTable inGroup = ofCore("c1ccncc1", "C/C=C/c1ccncc1", "C/C=C\\C=C\\c1ccncc1");
    CheckedTable cut =
        ofCore("O=C1CCCN1", "O=C1NCC/C1=C/c1ccccc1", "O=C1NCC/C1=N/O", "O=C1CCNC1=O");

    assertThat(inCore.rows().get(0).groups()).hasSize(1);
    assertThat(inGroup.column("R1")).containsExactly("C/C=C/[*:1]", "C/C=C\\C=C\\[*:1]");
    assertThat(cut.column("R1")).containsExactly("c1ccc([*:1])cc1", "O[*:1]", "O=[*:1]");
  }

  @Test
  void chargesAndIsotopesStayAsDrawn() {
    CheckedTable table =
        ofCore("c1ccncc1", "[O-]C(=O)c1ccncc1", "[2H]c1ccncc1", "[13CH3]c1cc[nH+]cc1", "c1ccncc1");

    assertThat(table.column("R1"))
        .containsExactly("O=C([O-])[*:1]", "[2H][*:1]", "[13CH3][*:1]", "[H][*:1]");
    assertThat(table.cores()).containsExactly("c1cc([*:1])ccn1", "c1cc([*:1])cc[nH+]1");
  }

  static List<Preparer> preparers() {
    return List.of(
        PREPARER,
        Preparation.DEFAULT,
        new Preparation(false, true),
        new Standardization(false, true, false));
  }

  @ParameterizedTest
  @MethodSource("preparers")
  void aSaltGivesItsParent(Preparer preparer) {
    List<String> salts =
        List.of("Cl.NCc1ccncc1", "[Na+].[O-]C(=O)c1ccncc1", "[Na]OC(=O)c1ccncc1", "[H]c1ccncc1.O");

    assertThat(RGroupTable.ofCore(salts, "c1ccncc1", preparer, () -> {}).rows())
        .extracting(row -> row.core() + " " + row.groups().get("R1"))
        .containsExactly(
            "c1cc([*:1])ccn1 NC[*:1]",
            "c1cc([*:1])ccn1 O=C([O-])[*:1]",
            "c1cc([*:1])ccn1 O=C([O-])[*:1]",
            "c1cc([*:1])ccn1 [H][*:1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"O=c1cccc[nH]1", "Oc1ccccn1", "O=C1C=CC=CN1", "[#8]=c1cccc[nH]1"})
  void aTautomerOfTheCoreHasTheSameColumnsAndItsOwnDrawing(String core) {
    CheckedTable table = ofCore(core, "Cc1ccc(=O)[nH]c1", "Oc1ccc(Cl)cn1");

    assertThat(table.column("R1")).containsExactly("C[*:1]", "Cl[*:1]");
    assertThat(table.cores()).containsExactly("O=c1ccc([*:1])c[nH]1", "Oc1ccc([*:1])cn1");
  }

  @Test
  void theBareCoreHasHydrogenInEveryColumn() {
    assertThat(ofCore("c1ccsc1", "c1ccsc1", "Cc1ccsc1Cl").rows().get(0).groups())
        .containsExactly(Map.entry("R1", "[H][*:1]"), Map.entry("R2", "[H][*:2]"));
    assertThat(ofCore("c1ccsc1", "c1ccsc1").rows())
        .containsExactly(new Row("c1ccsc1", Map.of(), null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[*:10]c1ccc([*:2])nc1", "[10*]C1=CC=C([2*])N=C1", "[*:10]c1ccc([*:2])[#7]c1"})
  void numberedPointsKeepTheirNumbersAndOtherPositionsFollow(String core) {
    CheckedTable table = ofCore(core, "Cc1ccc(Cl)nc1", "CCc1ccc(Cl)nc1", "Cc1c(F)cc(Cl)nc1");

    assertThat(table.rows().get(2).groups())
        .containsExactly(
            Map.entry("R2", "Cl[*:2]"), Map.entry("R10", "C[*:10]"), Map.entry("R11", "F[*:11]"));
  }

  @Test
  void aSmartsMayStandForSeveralCores() {
    CheckedTable table = ofCore("*c1cc[c,n]cc1", "Clc1ccccc1", "Cc1ccncc1");

    assertThat(table.cores()).containsExactly("c1ccc([*:1])cc1", "c1cc([*:1])ccn1");
  }

  @Test
  void aMemberWithoutTheCoreOrAStructureHasAProblem() {
    List<Row> rows =
        RGroupTable.ofCore(List.of("CCO", "C1CC", "Cc1ccncc1"), "c1ccncc1", PREPARER, () -> {})
            .rows();

    assertThat(rows.get(0)).isEqualTo(new Row(null, Map.of(), "it does not contain the core"));
    assertThat(rows.get(1).problem()).contains("'C1CC' is not a valid SMILES");
    assertThat(rows.get(2).problem()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c1ccccc|neither SMILES nor SMARTS",
        "[C,N|neither SMILES nor SMARTS",
        "benzene|neither SMILES nor SMARTS",
        "CC>>CO|reaction",
        "c1ccccc1.CC|several pieces",
        "[C,N].CC|several pieces",
        "[*:1]|no atom other than",
        "[*:1]CC[*:1]|[*:1] twice",
        "CC[*:5000]|from 1 to 999",
        "' '|1 to 2000 characters"
      })
  void aBadCoreIsRefusedWithTheCause(String core, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RGroupTable.ofCore(List.of(), core, PREPARER, () -> {}))
        .withMessageContaining(cause);
  }

  @Test
  void theHookStopsTheWork() {
    Runnable cancelled =
        () -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> RGroupTable.ofCore(List.of("CCO"), "CC", PREPARER, cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
