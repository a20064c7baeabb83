package org.struclus.rgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.rgroups.CheckedTable.PREPARER;
import static org.struclus.rgroups.CheckedTable.ofCluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.Substructure;

class ClusterCoresTest {
  private static final List<String> GROUPS =
      List.of("C", "CC", "F", "Cl", "Br", "OC", "N", "C#N", "C(F)(F)F", "S(C)(=O)=O", "O");

  private static String[] series(String template, String... more) {
    return Stream.concat(GROUPS.stream().map(template::formatted), Stream.of(more))
        .toArray(String[]::new);
  }

  @Test
  void theCoreGrowsToWhatAllShare() {
    CheckedTable table = ofCluster("c1ccncc1", series("Clc1ccncc1C(=O)Nc1ccc(%s)cc1"));

    assertThat(table.cores()).containsExactly("O=C(Nc1ccc([*:1])cc1)c1cnccc1Cl");
  }

  @Test
  void oneOutlierDoesNotKeepTheCoreSmallAndGetsItsOwn() {
    CheckedTable table =
        ofCluster("NC(=O)c1cccnc1", series("c1ccncc1C(=O)Nc1ccc(%s)cc1", "c1ccncc1C(=O)NCC"));

    assertThat(table.cores()).hasSize(2).startsWith("O=C(Nc1ccc([*:1])cc1)c1cccnc1");
  }

  @Test
  void aFusedSystemThatTheRepresentativeCutsIsCompleted() {
    assertThat(ofCluster("c1cncnc1", series("c1nc(%s)c2ccccc2n1")).cores())
        .containsExactly("c1ccc2c([*:1])ncnc2c1");
  }

  @Test
  void aRingOfWhichTheRepresentativeHasAPieceBecomesAGroup() {
    CheckedTable table =
        ofCluster(
            "CN(C)C(=O)c1cccnc1",
            "c1ccncc1C(=O)N1CCCC1",
            "c1ccncc1C(=O)N1CCOCC1",
            "c1ccncc1C(=O)N1CCCCC1");

    assertThat(table.cores()).containsExactly("O=C(c1cccnc1)[*:1]");
  }

  @Test
  void aRingWithManyColumnsBecomesOneGroup() {
    String start = "c1ccc2ncccc2c1C(=O)N";
    CheckedTable table =
        ofCluster(
            start + "c1ccccc1",
            start + "c1c(F)c(Cl)c(C)c(O)c1N",
            start + "c1ccccc1",
            start + "c1ccc(F)cc1");

    assertThat(table.keys()).containsExactly("R1");
  }

  @Test
  void variantsNumberTheirCommonPositionsAlike() {
    CheckedTable table =
        ofCluster(
            "c1ccccc1C(=O)N1CCNCC1 c1cccnc1C(=O)N1CCNCC1",
            "c1cc(F)ccc1C(=O)N1CCN(C)CC1",
            "c1cc(Cl)ccc1C(=O)N1CCN(CC)CC1",
            "c1cc(Br)ccc1C(=O)N1CCN(C(C)=O)CC1",
            "c1cc(I)ccc1C(=O)N1CCN(C)CC1",
            "c1cc(O)ccc1C(=O)N1CCN(C)CC1",
            "c1cc(F)cnc1C(=O)N1CCN(Cc2ccc(F)cc2)CC1",
            "c1cc(F)cnc1C(=O)N1CCN(Cc2ccc(Cl)cc2)CC1");

    assertThat(table.cores()).hasSize(2);
    assertThat(table.keys()).hasSize(2);
    assertThat(table.keyOf(5, "F*")).isEqualTo(table.keyOf(0, "F*"));
    assertThat(table.keyOf(5, "Fc1ccc(C*)cc1")).isEqualTo(table.keyOf(0, "C*"));
  }

  @Test
  void hydrogensInARepresentativeDoNotCount() {
    Preparation preparer = new Preparation(false, true);
    List<Substructure> pyridine = List.of(new Substructure(preparer.graph("c1ccncc1"), false));

    assertThat(
            RGroupTable.ofCluster(
                    List.of("Cc1ccncc1", "Clc1ccncc1", "CCO"), pyridine, preparer, () -> {})
                .rows())
        .extracting(row -> row.problem() == null ? row.core() : row.problem())
        .containsExactly(
            "c1cc([*:1])ccn1",
            "c1cc([*:1])ccn1",
            "it contains none of the cluster's representatives");
  }

  @Test
  void randomSeriesAreRebuiltWhateverTheirOrderAndSpelling() {
    List<List<String>> scaffolds =
        List.of(
            List.of("c1ccccc1", "c1c(%s)cc(%s)cc1%s"),
            List.of("C1CCCCC1", "C1[C@H](%s)CC[C@@H](%s)C1%s"),
            List.of("C1CCNC1", "O=C1N[C@](%s)(%s)CC1%s"),
            List.of("c1cncn1C", "c1cc(%s)c2n(C)c(%s)nc2c1/C=C/%s"),
            List.of("C1CNCCN1", "C1CN(C%s)CCN1C(=O)C(%s)%s"));
    List<String> groups = new ArrayList<>(GROUPS);
    groups.addAll(
        List.of(
            "c8ccccc8", "[C@H](C)N", "C/C=C\\C", "[C@H]8CC[C@@H](O)CC8", "[N+](=O)[O-]", "[2H]"));
    Random random = new Random(7);
    for (List<String> scaffold : scaffolds) {
      List<String> members = new ArrayList<>();
      for (int i = 0; i < 25; i++) {
        Collections.shuffle(groups, random);
        members.add(scaffold.get(1).formatted(groups.get(0), groups.get(1), groups.get(2)));
      }
      List<Substructure> representative =
          List.of(new Substructure(PREPARER.graph(scaffold.get(0)), false));

      CheckedTable.checked(
          members, them -> RGroupTable.ofCluster(them, representative, PREPARER, () -> {}));
    }
  }
}
