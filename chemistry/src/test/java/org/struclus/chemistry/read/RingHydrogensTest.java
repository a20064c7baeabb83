package org.struclus.chemistry.read;

import static org.struclus.chemistry.read.DrawnMolblocks.assertReads;
import static org.struclus.chemistry.read.DrawnMolblocks.v2000;
import static org.struclus.chemistry.read.DrawnMolblocks.v3000;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingHydrogensTest {
  private static final String FIVE = "124 234 344 454 514";
  private static final String SIX = "124 234 344 454 564 614";
  private static final String FIVE_AND_SIX = FIVE + " 464 674 784 894 954";

  @ParameterizedTest
  @CsvSource({
    "methylimidazolium, N C N C C C, " + FIVE + " 161, 1, C[n+]1cc[nH]c1",
    "methylpyrazolium, N N C C C C, " + FIVE + " 161, 1, C[n+]1ccc[nH]1",
    "methylthiazolium, N C S C C C, " + FIVE + " 161, 1, C[n+]1ccsc1",
    "imidazolium, N C N C C, " + FIVE + ", 1, c1c[nH+]c[nH]1",
    "pyridinium, N C C C C C, " + SIX + ", 1, c1cc[nH+]cc1",
    "pyrylium, O C C C C C, " + SIX + ", 1, c1cc[o+]cc1",
    "tropylium, C C C C C C C, 124 234 344 454 564 674 714, 1, [CH+]1C=CC=CC=C1",
    "cyclopentadienide, C C C C C, " + FIVE + ", -1, [CH-]1C=CC=C1",
    "tetrazolide, N N N N C, " + FIVE + ", -1, [n-]1nnnc1"
  })
  void anIonStaysAromatic(String name, String atoms, String bonds, int charge, String expected) {
    assertReads(v2000(atoms, bonds, "M  CHG  1   1%4d\n".formatted(charge)), expected);
  }

  @ParameterizedTest
  @CsvSource({
    "pyrazinedione, N C C N C C O O, " + SIX + " 272 382, O=c1[nH]cc[nH]c1=O",
    "pyrimidin-4-one, N C N C C C O, " + SIX + " 472, O=c1ccnc[nH]1",
    "1H-indazole, C N N C C C C C C, " + FIVE_AND_SIX + ", c1ccc2[nH]ncc2c1",
    "7-azaindole, N C C C C C N C C, " + SIX + " 674 784 894 954, c1cnc2[nH]ccc2c1"
  })
  void theUsualTautomerIsChosenThoughAnotherComesFirst(
      String name, String atoms, String bonds, String expected) {
    assertReads(v2000(atoms, bonds, ""), expected);
    assertReads(v3000(atoms, bonds), expected);
  }
}
