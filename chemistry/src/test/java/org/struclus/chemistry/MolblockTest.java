package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.chemistry.read.DrawnMolblocks.v2000;
import static org.struclus.chemistry.read.DrawnMolblocks.v3000;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MolblockTest {
  @ParameterizedTest
  @CsvSource({
    "pyridine, N C C C C C, 124 234 344 454 564 614, n1ccccc1",
    "pyrrole, N C C C C, 124 234 344 454 514, [nH]1cccc1",
    "furan, O C C C C, 124 234 344 454 514, o1cccc1",
    "imidazole, N C N C C, 124 234 344 454 514, [nH]1cncc1",
    "uracil, N C N C C C O O, 124 234 344 454 564 614 272 482, O=c1[nH]ccc(=O)[nH]1",
    "pyrrole with its hydrogen, N C C C C H, 124 234 344 454 514 161, [nH]1cccc1",
    "formic acid from MOL2, C O O, 124 134, OC=O",
    "explicit hydrogens, O H H, 121 131, O",
    "heavy water, O D D, 121 131, [2H]O[2H]",
    "five-valent carbon, C F F F F F, 121 131 141 151 161, F[C](F)(F)(F)F",
    "five-valent nitro, C N O O, 121 232 242, C[N+](=O)[O-]",
    "a salt with a bond, Na Cl, 121, [Na]Cl",
    "an ammine, N Pt Cl, 129 231, N->[Pt]Cl",
    "a pyridine ligand, N C C C C C Cu, 124 234 344 454 564 614 179, c1ccccn1->[Cu]",
    "any bond, C C O, 121 238, CC~O",
    "any bond in a ring, C C O H, 121 231 318 141, C1CO~1"
  })
  void bothVersionsGiveTheStructure(String name, String atoms, String bonds, String expected) {
    for (String block : List.of(v2000(atoms, bonds, ""), v3000(atoms, bonds))) {
      String smiles = Molblock.toSmiles(block);

      assertThat(Smiles.sameStructure(smiles, expected)).as("%s: %s", name, smiles).isTrue();
    }
  }

  @Test
  void aCoordinationBondHasNoOrderAndTakesNoHydrogen() {
    for (String smiles :
        List.of(Molblock.toSmiles(v2000("N Pt", "129", "")), "N->[Pt]", "N[Pt] |C:0.0|")) {
      Molecule molecule = Smiles.parse(smiles);

      assertThat(molecule.bonds()).containsExactly(new Molecule.Bond(0, 1, 0, false));
      assertThat(molecule.atoms()).contains(new Molecule.Atom("N", 0, 3, false));
    }
  }

  @Test
  void aRingWithoutAKekuleFormStaysAromatic() {
    Molecule molecule =
        Smiles.parse(Molblock.toSmiles(v2000("C C C C C", "124 234 344 454 514", "")));

    assertThat(molecule.bonds()).hasSize(5).allMatch(bond -> bond.aromatic() && bond.order() == 0);
  }

  @Test
  void aMarkedHydrogenDecidesTheTautomer() {
    String sgroup =
        "M  STY  1   1 DAT\nM  SAL   1  1   3\nM  SDT   1 MRV_IMPLICIT_H\nM  SED   1 IMPL_H1\n";
    String smiles = Molblock.toSmiles(v2000("N C N C C F", "124 234 344 454 514 461", sgroup));

    assertThat(Smiles.sameStructure(smiles, "n1c[nH]c(F)c1")).as(smiles).isTrue();
  }

  @Test
  void chargesIsotopesAndRGroupsAreKept() {
    String properties = "M  CHG  1   2  -1\nM  ISO  1   1  13\nM  RGP  1   3   2\n";

    assertThat(Molblock.toSmiles(v2000("C O R#", "121 131", properties)))
        .isEqualTo("[13CH2]([O-])* |$;;R2$|");
  }

  @ParameterizedTest
  @CsvSource({"A", "Q", "L", "R", "*", "R1", "X", "Ar"})
  void aQueryAtomOrAnRGroupIsADummy(String symbol) {
    for (String block : List.of(v2000("C " + symbol, "121", ""), v3000("C " + symbol, "121"))) {
      assertThat(Smiles.parse(Molblock.toSmiles(block)).atoms())
          .extracting(Molecule.Atom::element)
          .containsExactly("C", "*");
    }
  }

  @ParameterizedTest
  @CsvSource({"NH2, CN", "H2N, CN", "N12, CN", "7, CN", "R2, C* |$;R2$|"})
  void anAliasMayCaptionItsAtomOrNameAnRGroup(String alias, String smiles) {
    assertThat(Molblock.toSmiles(v2000("C N", "121", "A    2\n" + alias + "\n"))).isEqualTo(smiles);
  }

  @Test
  void aWedgeIsKeptBesideAnAromaticRing() {
    String block =
        v2000("C F Cl C O C C C", "121 131 141 454 564 674 784 844", "")
            .replace("  1  2  1  0", "  1  2  1  1");
    String kekule =
        v2000("C F Cl C O C C C", "121 131 141 451 561 672 781 842", "")
            .replace("  1  2  1  0", "  1  2  1  1");

    assertThat(Molblock.toSmiles(block)).contains("@").isEqualTo(Molblock.toSmiles(kekule));
  }

  @ParameterizedTest
  @CsvSource({"131, not there", "111, itself", "121 212, two bonds"})
  void aBadBondIsRefused(String bonds, String reason) {
    for (String block : List.of(v2000("C C", bonds, ""), v3000("C C", bonds))) {
      assertThatThrownBy(() -> Molblock.toSmiles(block)).hasMessageContaining(reason);
    }
  }

  @ParameterizedTest
  @CsvSource({"%3s", "'%2s '"})
  void symbolsMayBeAlignedToTheRight(String format) {
    String block = v2000("C Cl N O", "121 131 141", "M  CHG  1   4  -1\n");
    for (String symbol : List.of("C", "Cl", "N", "O")) {
      block = block.replace("0 %-3s 0".formatted(symbol), "0 " + format.formatted(symbol) + " 0");
    }

    assertThat(block).doesNotContain("0 N");
    assertThat(Molblock.toSmiles(block)).isEqualTo("C(Cl)(N)[O-]");
  }

  @Test
  void valuesMayHaveLeftTheirColumns() {
    String block = v2000("C Cl O", "121 131", "M  CHG  1   3  -1\n").replaceAll(" +", " ");

    assertThat(Molblock.toSmiles(block.replace(" 0 0 0 0 0 0 0 0999", " 0 0 0 0 999")))
        .isEqualTo("C(Cl)[O-]");
  }

  @Test
  void wrongCountsAreRefused() {
    String block = v2000("C C O", "121 231", "").replace("  3  2  0", "  3  1  0");

    assertThatThrownBy(() -> Molblock.toSmiles(block))
        .hasMessageContaining("1 bonds, but has 3 and 2");
  }

  @Test
  void aReactionIsNoMolecule() {
    assertThatThrownBy(() -> Smiles.parse("CCO>>CC=O")).hasMessageContaining("reaction");
  }
}
