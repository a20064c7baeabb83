package org.struclus.names;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;

class CoreNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c1ccc2ncccc2c1 | quinoline
      c1ccc(Nc2ncnc3ccccc23)cc1 | 4-anilinoquinazoline
      COc1cc2ncncc2cc1OC | 6,7-dimethoxyquinazoline
      Oc1cccc2cccnc12 | 8-hydroxyquinoline
      OC(=O)c1c[nH]c2ccccc2c1=O | 4-quinolone-3-carboxylate
      O=C(Nc1ccccc1)c1ccccc1 | N-phenylbenzamide
      NS(=O)(=O)c1ccc(N)cc1 | aminobenzenesulfonamide
      N#Cc1ccc(cc1)-c1ccccc1 | cyanobiphenyl
      CNC(=O)Cc1ccccc1 | phenylacetamide
      CN(C)CCc1c[nH]c2ccccc12 | tryptamine
      Nc1ncnc2[nH]cnc12 | adenine
      O=C1CCCN1 | pyrrolidinone
      C1Cc2ccccc2CN1 | tetrahydroisoquinoline
      c1cc2sccc2nc1 | thienopyridine
      O=C1CC2(CCNCC2)CN1 | spiro[pyrrolidinone-piperidine]
      CC12CCC3C(CCC4=CC(=O)CCC34C)C1CCC2 | steroid
      O=C1CCCCCCCCCCCCO1 | 14-membered macrolide
      Clc1ccccc1 | chlorobenzene
      CCCC(=O)NC | acyclic amide
      [Pt] | acyclic skeleton
      """)
  void aCoreIsNamedAsAChemistWouldSayIt(String smiles, String name) {
    assertThat(CoreNames.of(core(smiles))).isEqualTo(name);
  }

  @Test
  void ringSystemsAreListedWithoutTheirGroups() {
    assertThat(CoreNames.ringSystems(core("O=C1CCCN1c1ccc(cc1)Cc1ccc(cc1)-c1cnc2ccccn12")))
        .containsExactly("benzene", "imidazo[1,2-a]pyridine", "pyrrolidine");
  }

  @Test
  void noEntryOfTheTableHidesAnother() {
    assertThat(RingTable.entries())
        .hasSizeGreaterThan(200)
        .allSatisfy(entry -> assertThat(RingNames.of(entry.system())).isEqualTo(entry.name()));
  }

  @Test
  void hydrogenVerticesDoNotChangeAName() {
    Substructure withHydrogens =
        new Substructure(new Standardization(false, true, true).graph("Oc1cccc2cccnc12"), false);

    assertThat(CoreNames.of(withHydrogens)).isEqualTo("8-hydroxyquinoline");
  }

  private static Substructure core(String smiles) {
    return new Substructure(Standardization.DEFAULT.graph(smiles).withRingMarks(true), true);
  }
}
