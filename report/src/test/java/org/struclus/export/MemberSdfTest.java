package org.struclus.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
