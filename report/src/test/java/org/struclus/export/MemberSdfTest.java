package org.struclus.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.Smiles;

class MemberSdfTest {
  private final StringWriter text = new StringWriter();
  private final List<String> warnings = new ArrayList<>();
  private final MemberSdf sdf = new MemberSdf(text, List.of("id", "smiles", "a>b"), warnings::add);

  @ParameterizedTest
  @ValueSource(
      strings = {"N[C@@H](C)C(=O)[O-].[Na+]", "C/C=C\\c1cc[nH]c1", "[13CH3][C@H]1CC[C@@H](O)CO1"})
  void theMolblockIsTheMoleculeWithItsStereo(String smiles) throws IOException {
    sdf.write(Arrays.asList("m", smiles, null));
    String molblock = text.toString().substring(0, text.toString().indexOf("> <id>"));
    assertThat(Smiles.sameStructure(Molblock.toSmiles(molblock), smiles)).isTrue();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aMacrocycleThatCannotBeLaidOutAsItIsDoesNotBecomeItsIsomer() throws IOException {
    String sirolimus =
        "CO[C@H]1C[C@@H]2CC[C@@H](C)[C@@](O)(O2)C(=O)C(=O)N2CCCC[C@H]2C(=O)O[C@H]([C@H](C)C[C@@H]2CC"
            + "[C@@H](O)[C@H](OC)C2)CC(=O)[C@H](C)/C=C(\\C)[C@@H](O)[C@@H](OC)C(=O)[C@H](C)C[C@H](C)"
            + "/C=C/C=C/C=C/1C";
    sdf.write(Arrays.asList("sirolimus", sirolimus, null));
    assertThat(crossedBonds()).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("'sirolimus' has a double bond");
  }

  @ParameterizedTest
  @CsvSource({
    "C1CCCCCC=CCCCC1,1",
    "C1CCCCC/C=C/CCCC1,0",
    "C1CCC=CCC1,0",
    "C1=CC=C2CCCCCCCCC2=C1,0"
  })
  void aRingGetsNoGeometryThatItDidNotHave(String smiles, int crossed) throws IOException {
    sdf.write(Arrays.asList("m", smiles, null));
    assertThat(crossedBonds()).isEqualTo(crossed);
    assertThat(warnings).isEmpty();
  }

  private long crossedBonds() {
    return text.toString().lines().filter(line -> line.matches("[ \\d]{6}  2  3.*")).count();
  }

  @Test
  void noTextEndsAFieldOrARecord() throws IOException {
    sdf.write(List.of("$$$$\nx", "C", "one\n\n$$$$\ntwo"));
    assertThat(text.toString())
        .startsWith("'$$$$ x\n")
        .endsWith("> <a_b>\none\n'$$$$\ntwo\n\n$$$$\n");
    assertThat(text.toString().lines()).containsOnlyOnce("$$$$");
  }

  @Test
  void aMemberWithoutAStructureKeepsItsFieldsAndIsNamed() throws IOException {
    sdf.write(List.of("broken", "C1CC", 5));
    assertThat(text.toString()).contains("  0  0  0", "> <a_b>\n5\n");
    assertThat(warnings).singleElement().asString().contains("'broken' is written without atoms");
  }
}
