package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Atoms are written as symbols, and a bond as three digits: its two atoms and its type. */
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
  @CsvSource({"A", "Q", "L", "R", "*", "Boc"})
  void aQueryAtomOrALabelIsADummy(String symbol) {
    for (String block : List.of(v2000("C " + symbol, "121", ""), v3000("C " + symbol, "121"))) {
      assertThat(Smiles.parse(Molblock.toSmiles(block)).atoms())
          .extracting(Molecule.Atom::element)
          .containsExactly("C", "*");
    }
  }

  @ParameterizedTest
  @CsvSource({"NH2, CN", "H2N, CN", "N12, CN", "7, CN", "NHBoc, C* |$;NHBoc$|"})
  void anAliasIsADummyUnlessItOnlyCaptionsItsAtom(String alias, String smiles) {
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

  private static String v2000(String atoms, String bonds, String properties) {
    List<String> symbols = List.of(atoms.split(" ", -1));
    List<String> triples = List.of(bonds.split(" ", -1));
    StringBuilder block = new StringBuilder("\n\n\n");
    block.append(
        "%3d%3d  0  0  0  0  0  0  0  0999 V2000\n".formatted(symbols.size(), triples.size()));
    for (int i = 0; i < symbols.size(); i++) {
      // The first atom in the middle, and the others around it.
      double radius = Math.min(i, 1);
      block.append(
          String.format(
              Locale.ROOT,
              "%10.4f%10.4f    0.0000 %-3s 0  0\n",
              radius * Math.cos(2.0 * i),
              radius * Math.sin(2.0 * i),
              symbols.get(i)));
    }
    triples.forEach(bond -> block.append(bond.replaceAll("\\d", "  $0")).append("  0\n"));
    return block + properties + "M  END\n";
  }

  private static String v3000(String atoms, String bonds) {
    List<String> symbols = List.of(atoms.split(" ", -1));
    List<String> triples = List.of(bonds.split(" ", -1));
    StringBuilder table = new StringBuilder("BEGIN CTAB\n");
    table.append("COUNTS %d %d 0 0 0\nBEGIN ATOM\n".formatted(symbols.size(), triples.size()));
    for (int i = 0; i < symbols.size(); i++) {
      table.append("%d %s 0 0 0 0\n".formatted(i + 1, symbols.get(i)));
    }
    table.append("END ATOM\nBEGIN BOND\n");
    for (int i = 0; i < triples.size(); i++) {
      table.append(i + 1).append(triples.get(i).replaceAll("(.)(.)(.)", " $3 $1 $2\n"));
    }
    table.append("END BOND\nEND CTAB\n");
    return "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n"
        + table.toString().replaceAll("(?m)^", "M  V30 ")
        + "M  END\n";
  }
}
