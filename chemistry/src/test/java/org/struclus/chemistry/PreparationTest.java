package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.struclus.graph.LabelledGraph;

class PreparationTest {
  private static final Preparation WHOLE = new Preparation(true, false);
  private static final List<Preparation> ALL =
      List.of(
          Preparation.DEFAULT, WHOLE, new Preparation(false, true), new Preparation(true, true));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "nitro, CN(=O)=O, C[N+](=O)[O-]",
    "aromatic N-oxide, O=n1ccccc1, [O-][n+]1ccccc1",
    "amine oxide, CN(C)(C)=O, C[N+](C)(C)[O-]",
    "azide, CN=N#N, CN=[N+]=[N-]",
    "Kekulé form, CC1=C(C)C=CC=C1, Cc1ccccc1C",
    "explicit hydrogens, [H]OC([2H])([H])[H], CO",
    "stereo and isotopes, [13CH3][C@H](N)O, CC(N)O",
    "anion, CC(=O)[O-], CC(=O)O",
    "pyridinium, Cc1cc[nH+]cc1, Cc1ccncc1",
    "protonated pyrrole, C[NH+]1C=CC=C1, Cn1cccc1",
    "hydrochloride, Cl.NCCc1ccccc1, NCCc1ccccc1",
    "larger tosylate, Cc1ccc(cc1)S([O-])(=O)=O.CC[NH3+], CCN",
    "larger pamoate, OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(O)=O)c1O.CN1CCCN=C1, CN1CCCN=C1",
    "only a listed acid, [Na+].[O-]C(=O)c1ccccc1, OC(=O)c1ccccc1",
    "sodium drawn bonded, CCCCCC(=O)O[Na], CCCCCC(=O)O",
    "calcium drawn bonded, CCCCCC(=O)O[Ca]OC(=O)CCCCC, CCCCCC(=O)O",
    "larger inorganic ion, F[P-](F)(F)(F)(F)F.NC(N)=O, NC(N)=O",
    "solvate of a complex, CN(C)C=O.N[Pt](N)(Cl)Cl, N[Pt](N)(Cl)Cl"
  })
  void drawingsOfOneParentGiveOneGraph(String name, String drawn, String parent) {
    assertThat(Preparation.DEFAULT.graph(drawn).canonical())
        .isEqualTo(WHOLE.graph(parent).canonical());
  }

  @Test
  void fragmentsOfEqualSizeAreChosenAlikeInEitherOrder() {
    assertThat(Preparation.DEFAULT.graph("CCCS.CCCF").key())
        .isEqualTo(Preparation.DEFAULT.graph("CCCF.CCCS").key());
  }

  @ParameterizedTest
  @CsvSource({
    "C1=CC=CC=C1, 6",
    "O=C1C=CC=CN1, 6",
    "O=C1C=CC(=O)C=C1, 0",
    "c1ccc2cccc2cc1, 10",
    "c1ccccccc1, 0",
    "c1ccccc1c1ccccc1, 12",
    "c1cccc1-c1ccccccc1, 5"
  })
  void perceivesAromaticityAfresh(String smiles, long aromaticBonds) {
    assertThat(
            new Substructure(WHOLE.graph(smiles), false)
                .bonds().stream().filter(Substructure.Bond::aromatic).count())
        .isEqualTo(aromaticBonds);
  }

  @Test
  void keepsSaltsAndHydrogensOnRequest() {
    assertThat(ALL.stream().map(preparation -> preparation.graph("CCN.O").vertexCount()))
        .containsExactly(3, 4, 10, 13);
  }

  @Test
  void mapsVerticesBackToAtoms() {
    PreparedMolecule prepared = new Preparation(false, true).prepare(Smiles.parse("[Na+].[O-]C=O"));

    assertThat(IntStream.range(0, 4).map(prepared::atomOf)).containsExactly(1, 2, 3, -1);
  }

  @Test
  void aromaticBondsWithoutOrdersArePerceivedAfresh() {
    Molecule.Builder ring = Molecule.builder();
    for (int i = 0; i < 8; i++) {
      ring.addAtom("C", 0, 1, true);
      ring.addBond(i, (i + 1) % 8, 0, true);
    }

    assertThat(WHOLE.graph(ring.build()).key()).isEqualTo(WHOLE.graph("C1=CC=CC=CC=C1").key());
  }

  @Test
  void aCoordinationBondLeavesItsRingAromatic() {
    LabelledGraph graph = WHOLE.graph("C1=CC=CC=N1$[Pt]");

    assertThat(new Substructure(graph, false).smarts())
        .contains("!-!=!#!:[#78]")
        .doesNotContain("]=");
  }

  @Test
  void aLargeSheetOfRingsIsAromaticInAnyAtomOrder() throws CDKException {
    int width = 13;
    Molecule.Builder sheet = Molecule.builder();
    for (int atom = 0; atom < width * 8; atom++) {
      boolean up = atom % 2 == 1;
      boolean rung = up ? atom >= width : atom < width * 7;
      int column = atom % width;
      int degree = (column > 0 ? 1 : 0) + (column < width - 1 ? 1 : 0) + (rung ? 1 : 0);
      sheet.addAtom("C", 0, 3 - degree, true);
      if (column > 0) {
        sheet.addBond(atom - 1, atom, 0, true);
      }
      if (up && rung) {
        sheet.addBond(atom - width, atom, 0, true);
      }
    }
    LabelledGraph graph = WHOLE.graph(sheet.build());

    assertThat(new Substructure(graph, false).bonds())
        .filteredOn(Substructure.Bond::aromatic)
        .hasSizeGreaterThan(120);
    assertIndependentOfSpelling(List.of(new Substructure(graph, false).smiles()), 3);
  }

  @Test
  void refusesAStructureOfHydrogenAlone() {
    assertThatThrownBy(() -> WHOLE.graph("[H][H]")).isInstanceOf(StructureException.class);
  }

  @Test
  void spellingAndSourceChangeNothing() throws CDKException {
    assertIndependentOfSpelling(SampleMolecules.MOLECULES, 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"named_drugs.smi.gz", "hiv_screen.smi.gz", "diverse_500k.smi.gz"})
  void spellingAndSourceChangeNothingInRealLibraries(String library) throws Exception {
    assertIndependentOfSpelling(SampleMolecules.library(library, 1500), 1);
  }

  private static void assertIndependentOfSpelling(List<String> molecules, int rounds)
      throws CDKException {
    Random random = new Random(1);
    for (String smiles : molecules) {
      for (int round = 0; round < rounds; round++) {
        Preparation preparation = ALL.get(random.nextInt(ALL.size()));
        String respelled = SampleMolecules.respell(smiles, random);
        assertThat(
                List.of(
                    preparation.graph(respelled).key(),
                    preparation.graph(Smiles.parse(respelled)).key()))
            .as("%s as %s with %s", smiles, respelled, preparation)
            .containsOnly(preparation.graph(smiles).key());
      }
    }
  }
}
