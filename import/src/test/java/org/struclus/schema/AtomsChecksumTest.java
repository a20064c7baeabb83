package org.struclus.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.chemistry.Smiles;

class AtomsChecksumTest {
  @Test
  void theOrderOfAtomsIsNoMatterAndStoredValuesStay() {
    assertThat(of("OC(=O)C(N)CS")).isEqualTo(of("SCC(C(O)=O)N")).isEqualTo(3934724240189653629L);
  }

  @Test
  void everyKindOfEditChangesIt() {
    assertThat(
            Stream.of(
                    "CCCCCCCCC(Cl)CCCCCCCCO",
                    "CCCCCCCC(Cl)CCCCCCCCCO",
                    "CCCCCCCCC(Br)CCCCCCCCO",
                    "CCCCCCCCC(Cl)CCCCCCCC[O-]",
                    "CCCCCCCCC(Cl)CCCCCCCC[O]",
                    "CCCCCCCCC(Cl)CCCCCCC[CH2]=O",
                    "CCCCCCCCC(Cl)CCCCCCC[CH2].[OH]",
                    "CCCCCCCCC(Cl)CCCCCCCCO.O")
                .map(AtomsChecksumTest::of))
        .doesNotHaveDuplicates();
  }

  private static long of(String smiles) {
    return AtomsChecksum.of(Smiles.parse(smiles));
  }
}
