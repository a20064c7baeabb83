package org.struclus.chemistry.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.chemistry.read.DrawnMolblocks.assertReads;
import static org.struclus.chemistry.read.DrawnMolblocks.v3000;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.StructureException;

class TemplatesTest {
  private static final String GLYCINE =
      """
      TEMPLATE 1 AA/Gly/G/
      BEGIN CTAB
      COUNTS 6 5 1 0 0
      BEGIN ATOM
      1 H -1.7 0 0 0
      2 N -0.9 -0.5 0 0
      3 C 0 0 0 0
      4 C 0.9 -0.5 0 0
      5 O 1.7 0 0 0
      6 O 0.9 -1.5 0 0
      END ATOM
      BEGIN BOND
      1 1 1 2
      2 1 2 3
      3 1 3 4
      4 1 4 5
      5 2 4 6
      END BOND
      BEGIN SGROUP
      1 SUP 1 ATOMS=(4 2 3 4 6) LABEL=Gly CLASS=AA SAP=(3 2 1 Al) -
      SAP=(3 4 5 Br)
      END SGROUP
      END CTAB
      """;
  private static final String L_ALANINE =
      GLYCINE
          .replace("1 AA/Gly/G/", "2 AA/Ala/A/")
          .replace("COUNTS 6 5", "COUNTS 7 6")
          .replace("END ATOM", "7 C 0 1 0 0\nEND ATOM")
          .replace("END BOND", "6 1 3 7 CFG=1\nEND BOND");
  private static final String FIRST = " 0 0 0 0 CLASS=AA ATTCHORD=(2 2 Br)";
  private static final String LAST = " 1 0 0 0 CLASS=AA ATTCHORD=(2 1 Al)";

  @ParameterizedTest
  @CsvSource({
    "Gly, Ala, NCC(=O)N[C@@H](C)C(=O)O",
    "Ala, Gly, N[C@@H](C)C(=O)NCC(=O)O",
    "A, A, N[C@@H](C)C(=O)N[C@@H](C)C(=O)O"
  })
  void aDipeptideKeepsItsOrderItsEndsAndItsStereo(String first, String last, String expected) {
    assertReads(pair(first + FIRST, last + LAST), expected);
  }

  @Test
  void acetylglycineJoinsALabelToAResidue() {
    assertReads(pair("Ac 0 0 0 0", "Gly" + LAST), "CC(=O)NCC(=O)O");
  }

  @Test
  void glycinamideJoinsAResidueToAnAtom() {
    assertReads(pair("Gly" + FIRST, "N 1 0 0 0"), "NCC(N)=O");
  }

  @ParameterizedTest
  @CsvSource({
    "Ser 1 0 0 0 CLASS=AA ATTCHORD=(2 1 Al), 'Ser'' at atom 2 has no template'",
    "A 1 0 0 0 CLASS=BASE ATTCHORD=(2 1 Al), has no template",
    "Ala 1 0 0 0 CLASS=AA ATTCHORD=(2 1 Cx), attachment point that its template lacks",
    "Ala 1 0 0 0 CLASS=AA, names no attachment point"
  })
  void aResidueThatCannotBeExpandedIsRefused(String residue, String reason) {
    assertThatThrownBy(() -> Molblock.toSmiles(pair("Gly" + FIRST, residue)))
        .isInstanceOf(StructureException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theFormerReadingHasADummyForEachResidue() {
    assertThat(Molblock.read(pair("Gly" + FIRST, "Ala" + LAST)).formerSmiles())
        .isEqualTo("** |$Gly;Ala$|");
  }

  private static String pair(String first, String second) {
    String templates = "BEGIN TEMPLATE\n" + GLYCINE + L_ALANINE + "END TEMPLATE\n";
    return v3000("first second", "121")
        .replace("first 0 0 0 0", first)
        .replace("second 0 0 0 0", second)
        .replace("M  END", templates.replaceAll("(?m)^", "M  V30 ") + "M  END");
  }
}
