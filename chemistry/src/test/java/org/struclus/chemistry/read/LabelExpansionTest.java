package org.struclus.chemistry.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.chemistry.read.DrawnMolblocks.assertReads;
import static org.struclus.chemistry.read.DrawnMolblocks.v2000;
import static org.struclus.chemistry.read.DrawnMolblocks.v3000;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.StructureException;

class LabelExpansionTest {
  @ParameterizedTest
  @CsvSource({
    "dimethyl ether, OMe MeO OCH3 H3CO OME, COC",
    "trifluoroethane, CF3 F3C CF₃, CC(F)(F)F",
    "acetic acid, COOH CO2H HOOC HO2C, CC(=O)O",
    "acetate, COO- CO2-, CC(=O)[O-]",
    "ethyl acetate, CO2Et COOEt EtO2C EtOOC, CC(=O)OCC",
    "methyl acetate, OAc AcO OCOCH3, COC(C)=O",
    "acetaldehyde, CHO OHC, CC=O",
    "acetonitrile, CN, CC#N",
    "nitromethane, NO2 O2N, C[N+](=O)[O-]",
    "methanesulfonamide, SO2NH2 H2NO2S H2NSO2, CS(N)(=O)=O",
    "Boc-methylamine, NHBoc BocHN BocNH, CNC(=O)OC(C)(C)C",
    "trimethylamine, NMe2 Me2N N(CH3)2, CN(C)C",
    "tetramethylammonium, NMe3+, C[N+](C)(C)C",
    "neopentane, tBu t-Bu C(CH3)3, CC(C)(C)C",
    "pentane, nBu C4H9 (CH2)3CH3, CCCCC",
    "propyne, CCH C≡CH, CC#C",
    "methyl azide, N3, CN=[N+]=[N-]",
    "diethyl methylphosphonate, P(O)(OEt)2 (EtO)2P(O), CP(=O)(OCC)OCC",
    "4-chlorotoluene, 4-ClC6H4 p-ClPh C6H4Cl-4, Cc1ccc(Cl)cc1",
    "methanol-d3 ether, OCD3, COC([2H])([2H])[2H]"
  })
  void eachSpellingOfAnAliasGivesTheGroup(String name, String labels, String expected) {
    for (String label : labels.split(" ", -1)) {
      assertReads(v2000("C C", "121", alias(2, label)), expected);
    }
  }

  @Test
  void anisoleMayHaveItsLabelAsASymbolOrOnASuperatom() {
    String ring = " C C C C C C";
    String bonds = "121 232 341 452 561 672 721";
    String v2000Sgroup = "M  STY  1   1 SUP\nM  SAL   1  1   1\nM  SMT   1 OMe\n";
    String v3000Sgroup =
        "BEGIN SGROUP\nM  V30 1 SUP 0 ATOMS=(1 1) LABEL=OMe\nM  V30 END SGROUP\nM  V30 END CTAB";

    for (String block :
        List.of(
            v2000("OMe" + ring, bonds, ""),
            v3000("OMe" + ring, bonds),
            v2000("R" + ring, bonds, alias(1, "OMe")),
            v2000("C" + ring, bonds, v2000Sgroup),
            v3000("C" + ring, bonds).replace("END CTAB", v3000Sgroup),
            v2000("OMe" + ring, "121 234 344 454 564 674 724", ""))) {
      assertReads(block, "COc1ccccc1");
    }
  }

  @Test
  void aSuperatomWhoseAtomsAreDrawnIsNotExpandedAgain() {
    String sgroup = "M  STY  1   1 SUP\nM  SAL   1  2   2   3\nM  SMT   1 OMe\n";

    assertReads(v2000("C O C", "121 231", sgroup), "COC");
  }

  @ParameterizedTest
  @CsvSource({"O Ac, 121, OC(C)=O", "Ac Cl Cl Cl, 121 131 141, Cl[Ac](Cl)Cl"})
  void acIsAcetylOrActiniumByItsBonds(String atoms, String bonds, String expected) {
    assertReads(v2000(atoms, bonds, ""), expected);
  }

  @Test
  void arIsAnArylGroupUnlessItStandsAlone() {
    assertReads(v2000("O Ar Ar", "121", ""), "O*.[Ar] |$;Ar;$|");
  }

  // The second atom is left of the first, and the fourth is right of it.
  @ParameterizedTest
  @CsvSource({"CONH, FC(=O)NCl.O", "NHCO, FNC(=O)Cl.O"})
  void anAmideBetweenTwoBondsIsReadFromLeftToRight(String label, String expected) {
    assertReads(v2000("C F O Cl", "121 141", alias(1, label)), expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "6"})
  void alanineKeepsAStereocentreThatOnlyItsLabelsMake(String wedge) {
    String labelled = v2000("C N C C", "121 131 141", alias(3, "Me") + alias(4, "COOH"));
    String drawn = v2000("C N C C O O", "121 131 141 452 461", "");
    String expected = Molblock.toSmiles(drawn.replace("  1  2  1  0", "  1  2  1  " + wedge));

    assertThat(expected).contains("@");
    assertReads(labelled.replace("  1  2  1  0", "  1  2  1  " + wedge), expected);
  }

  @Test
  void crotonicAcidKeepsItsDoubleBond() {
    String expected = Molblock.toSmiles(v2000("C C C C O O", "122 131 241 452 461", ""));

    assertThat(expected).contains("/");
    assertReads(v2000("C C C C", "122 131 241", alias(4, "CO2H")), expected);
  }

  @Test
  void aLabelGivesNoStereoThatItDoesNotDraw() {
    assertReads(v2000("C C", "121", alias(2, "CH=CHCH(OH)CH3")), "CC=CC(O)C");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Resin", "Py", "Ala", "OR1", "(CH2)nCH3", "C6H4"})
  void anUnknownOrOpenLabelIsRefusedByName(String label) {
    for (String block : List.of(v2000("C C", "121", alias(2, label)), v3000("C " + label, "121"))) {
      assertThatThrownBy(() -> Molblock.toSmiles(block))
          .isInstanceOf(StructureException.class)
          .hasMessageContainingAll("'" + label + "'", "Draw its atoms");
    }
  }

  @Test
  void aLabelWithTooManyBondsIsRefused() {
    assertThatThrownBy(() -> Molblock.toSmiles(v2000("CF3 C C", "121 131", "")))
        .hasMessageContainingAll("'CF3'", "2 bonds");
  }

  @Test
  void aThiocyanateLeftOfItsBondIsRefusedAsAmbiguous() {
    assertThatThrownBy(() -> Molblock.toSmiles(v2000("C SCN", "121", "")))
        .hasMessageContaining("two isomers");
  }

  @Test
  void aDeclaredRGroupStaysOneUnderAnyName() {
    String block = v2000("C R#", "121", alias(2, "Linker") + "M  RGP  1   2   1\n");

    assertThat(Molblock.toSmiles(block)).startsWith("C* |$;");
  }

  @Test
  void aRingLigandDrawnWithDummiesKeepsTheirNames() {
    String aliases = alias(2, "CH") + alias(3, "CH") + alias(4, "CH-");

    assertThat(Molblock.toSmiles(v2000("Fe * * *", "121 131 141 232 341 421", aliases)))
        .endsWith("|$;CH;CH;CH&#45;$|");
  }

  private static String alias(int atom, String label) {
    return "A  %3d\n%s\n".formatted(atom, label);
  }
}
