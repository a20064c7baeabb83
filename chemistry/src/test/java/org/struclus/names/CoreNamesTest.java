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
      NS(=O)(=O)c1ccc(N)cc1 | 4-aminobenzenesulfonamide
      N#Cc1ccc(cc1)-c1ccccc1 | 4-cyanobiphenyl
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
      COc1cc2ncnc(Nc3ccccc3)c2cc1OC | 4-anilino-6,7-dimethoxyquinazoline
      COc1cc2nc(N)nc(N)c2cc1OC | 2,4-diamino-6,7-dimethoxyquinazoline
      Nc1c(I)cc(I)cc1I | 2,4,6-triiodoaniline
      FC(F)(F)c1cccc(c1)C(F)(F)F | 1,3-bis(trifluoromethyl)benzene
      OCc1cccc(CO)n1 | 2,6-bis(hydroxymethyl)pyridine
      OC(=O)c1cncc(c1)C(O)=O | pyridine-3,5-dicarboxylate
      CC(C)c1cccc(C(C)C)c1O | 2,6-diisopropylphenol
      CC(C)(C)Oc1ccccn1 | 2-tert-butoxypyridine
      CC(=O)NC1C2SC(C)(C)C(C(O)=O)N2C1=O | 6-acetamidopenam-3-carboxylate
      Oc1ccccc1C(=O)C=Cc1ccccc1 | 2′-hydroxychalcone
      Cc1ccc(=O)[nH]c1 | 5-methyl-2-pyridone
      Cn1c(=O)cc[nH]c1=O | 3-methyluracil
      Nc1cccc2CCCCc12 | 5-aminotetralin
      Cn1cncc1[N+](=O)[O-] | 1-methyl-5-nitroimidazole
      OC1c2ccccc2-c2ccccc12 | 9-hydroxyfluorene
      NC(=N)c1ccccc1 | benzamidine
      NC(=N)Nc1nccs1 | 2-guanidinothiazole
      O=C1CCc2ccccc2N1 | dihydro-2-quinolone
      O=C1CCCCN1 | piperidinone
      O=S1(=O)NCCc2ccccc12 | dioxodihydro-1,2-benzothiazine
      CNC(=O)c1ccc(cc1)S(N)(=O)=O | 4-sulfamoylbenzamide
      CSc1ccccc1 | (methylthio)benzene
      Sc1ccccc1N | 2-sulfanylaniline
      C1=COCCC1 | dihydropyran
      C1=NCc2nncn2-c2ccccc21 | triazolobenzodiazepine
      O=c1ccn2c3c(cccc13)OCC2 | tricyclic 4-quinolone
      c1ccc(Cc2ccncc2)cc1 | 4-benzylpyridine
      OP(O)(=O)CP(O)(O)=O | acyclic bisphosphonate
      CCCCCC | acyclic carbon chain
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
