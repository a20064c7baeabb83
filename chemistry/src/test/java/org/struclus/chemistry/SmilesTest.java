package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Molecule.Atom;

class SmilesTest {
  @Test
  void aBondOfNoStatedOrderIsAromaticInAnAromaticRingAndHasNoOrderElsewhere() {
    long benzoxazole = Preparation.DEFAULT.graph("Cc1nc2ccccc2o1").key();

    assertThat(Preparation.DEFAULT.graph("Cc1n~c2ccccc2o1").key()).isEqualTo(benzoxazole);
    assertThat(Preparation.DEFAULT.graph("c1ccc2c(c1)oc(C)n~2").key()).isEqualTo(benzoxazole);
    assertThat(Smiles.parse("CC~N").bonds()).extracting(Molecule.Bond::order).containsExactly(1, 0);
    assertThat(Smiles.parse("c1ccccc1~c1ccccc1").bonds())
        .filteredOn(b -> b.order() == 0)
        .hasSize(1);
  }

  @Test
  void countsHydrogensAndKeepsSaltsAndDummies() {
    assertThat(Smiles.parse("[H]N([2H])[R1].[H+].[Cl-]").atoms())
        .containsExactly(
            new Atom("N", 0, 2, false),
            new Atom("*", 0, 0, false),
            new Atom("H", 1, 0, false),
            new Atom("Cl", -1, 0, false));
  }

  @Test
  void onlyTheRingWithoutAKekuleFormHasNoOrders() {
    assertThat(Smiles.parse("c1cccc1c1ccccc1").bonds())
        .extracting(Molecule.Bond::order)
        .containsExactlyInAnyOrder(0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C1CC", "C(C", "ethanol", "ccc", "CC>>CO", "C[", "C12CC12"})
  void namesAnInvalidSmilesOnOneLine(String smiles) {
    assertThatThrownBy(() -> Smiles.parse(smiles))
        .isInstanceOf(StructureException.class)
        .hasMessageMatching("'\\Q" + smiles + "\\E' is not a valid SMILES: \\w.*");
  }

  @Test
  void threadsDoNotDisturbEachOther() {
    List<String> many =
        Collections.nCopies(200, SampleMolecules.MOLECULES).stream().flatMap(List::stream).toList();

    assertThat(many.parallelStream().map(Smiles::parse).toList())
        .isEqualTo(many.stream().map(Smiles::parse).toList());
  }

  @Test
  void takesARingOfTheLargestSizeAndRefusesMore() {
    String ring = "C1" + "C".repeat(Molecule.MAX_ATOMS - 1) + "1";

    assertThat(Preparation.DEFAULT.graph(ring).vertexCount()).isEqualTo(Molecule.MAX_ATOMS);
    assertThatThrownBy(() -> Smiles.parse(ring + "C")).hasMessageContaining("at most 3000");
  }

  @Test
  void aDamagedSmilesGivesAMoleculeOrAReasonAndTheSameGraphFromEitherSource() {
    Random random = new Random(2);
    String alphabet = "CNOcnos[]()=#$:.12%+-@/\\H*|";
    int read = 0;
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text =
          new StringBuilder(SampleMolecules.MOLECULES.get(i % SampleMolecules.MOLECULES.size()));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(2), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      Molecule molecule;
      try {
        molecule = Smiles.parse(text.toString());
      } catch (StructureException e) {
        assertThat(e).message().hasLineCount(1);
        continue;
      }
      read++;
      assertThat(Preparation.DEFAULT.graph(molecule).key())
          .as("%s", text)
          .isEqualTo(Preparation.DEFAULT.graph(text.toString()).key());
    }
    assertThat(read).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "OCC, [H]OCC, true",
    "CC1=C(C)C=CC=C1, CC1=CC=CC=C1C, true",
    "CN(=O)=O, C[N+]([O-])=O, true",
    "N[C@@H](C)c1ccccc1, C[C@H](N)C1=CC=CC=C1, true",
    "N[C@@H](C)c1ccccc1, N[C@H](C)c1ccccc1, false",
    "N[C@@H](C)O, NC(C)O, false",
    "C[C@H](N)O |&1:1|, C[C@H](N)O, false",
    "C[C@H](N)O |&1:1|, C[C@H](N)O |o1:1|, false",
    "C[C@H](N)O |&1:1|, N[C@H](C)O |&2:1|, true",
    "C[C@H](N)O |a:1|, C[C@H](N)O, true",
    "'C[C@H](O)[C@H](N)F |&1:1,3|', 'C[C@@H](O)[C@@H](N)F |&1:1,3|', true",
    "'C[C@H](O)[C@H](N)F |&1:1,3|', 'C[C@H](O)[C@H](N)F |&1:1,&2:3|', false",
    "F/C=C/F, F/C=C\\F, false",
    "CC(=O)O, CC(=O)[O-], false",
    "CCN, CCN.Cl, false",
    "[13CH4], C, false",
    "[2H]OC, OC, false"
  })
  void tellsSpellingsFromStructures(String first, String second, boolean same) {
    assertThat(Smiles.sameStructure(first, second)).isEqualTo(same);
    assertThat(Smiles.sameStructure(second, first)).isEqualTo(same);
  }
}
