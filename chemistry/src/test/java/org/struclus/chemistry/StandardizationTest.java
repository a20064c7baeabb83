package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.graph.LabelledGraph;

class StandardizationTest {
  private static final Standardization STANDARD = Standardization.DEFAULT;
  private final SmilesParser cdk = new SmilesParser(SilentChemObjectBuilder.getInstance());

  static Stream<Arguments> oneCompound() throws IOException {
    return lines("one-compound.txt");
  }

  static Stream<Arguments> otherCompounds() throws IOException {
    return lines("other-compounds.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("oneCompound")
  void allDrawingsOfACompoundAreOne(String name, List<String> drawings) throws CDKException {
    String parent = STANDARD.smiles(drawings.get(0));
    LabelledGraph graph = STANDARD.graph(parent).canonical();
    Random random = new Random(1);
    for (String drawing : drawings) {
      for (String spelled : List.of(drawing, SampleMolecules.respell(drawing, random), parent)) {
        assertThat(STANDARD.smiles(spelled)).as("%s as %s", name, spelled).isEqualTo(parent);
        assertThat(STANDARD.graph(Smiles.parse(spelled)).canonical()).as(spelled).isEqualTo(graph);
      }
    }
  }

  @Test
  void theShortWayToAnUnchangedParentGivesTheSameOne() throws IOException {
    List<String> drawings =
        new ArrayList<>(
            List.of("[2H]C([2H])([2H])Oc1ccccc1", "[H]/N=C(/C)c1ccccc1", "[13CH3]O[H]"));
    drawings.addAll(SampleMolecules.MOLECULES);
    oneCompound()
        .forEach(line -> ((List<?>) line.get()[1]).forEach(it -> drawings.add((String) it)));
    for (Preparer preparer : List.of(STANDARD, new Standardization(true, false, false))) {
      List<String> unchanged =
          drawings.stream()
              .filter(it -> DrawnParent.isUnchanged(Smiles.parse(it), preparer.graph(it)))
              .toList();

      assertThat(unchanged).containsAll(drawings.subList(0, 3)).hasSizeLessThan(drawings.size());
      for (String smiles : unchanged) {
        assertThat(DrawnParent.unchanged(smiles))
            .as(smiles)
            .isEqualTo(DrawnParent.of(smiles, preparer));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("otherCompounds")
  void isomersStayApart(String name, List<String> isomers) {
    assertThat(isomers.stream().map(one -> STANDARD.graph(one).canonical()))
        .as(name)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O=c1cccc[nH]1",
        "Nc1nc2[nH]cnc2c(=O)[nH]1",
        "Nc1nccs1",
        "c1ccc2[nH]ncc2c1",
        "CNC(N)=S",
        "CCOC(=O)CC(C)=O",
        "CS(=O)c1ccccc1",
        "CN=[N+]=[N-]",
        "CN=NNc1ccccc1",
        "C[n+]1cc([O-])on1",
        "O=C1OC(C(O)CO)C(O)=C1O",
        "CC(=O)CC(c1ccccc1)c1c(O)c2ccccc2oc1=O",
        "CN1CCN(CC1)C1=Nc2cc(Cl)ccc2Nc2ccccc12",
        "CN(C)C(=N)N",
        "O=C1NC(=Cc2ccccc2)C(=O)NC1=Cc1ccccc1",
        "CON=C(CS(C)(=O)=O)c1ccccc1",
        "NC(CC(=O)Nc1ccccc1)=NO",
        "C[N+](C)(C)CC(=O)[O-]"
      })
  void theUsualDrawingIsTheOneThatStays(String usual) {
    String parent = STANDARD.smiles(usual);

    assertThat(Smiles.sameStructure(parent, usual)).as(parent).isTrue();
  }

  @Test
  void aLibraryKeepsItsFormulasHoweverItIsSpelled() throws IOException, CDKException {
    Random random = new Random(2);
    for (String smiles : SampleMolecules.library("diverse_500k.smi.gz", 2000)) {
      String parent = STANDARD.smiles(smiles);
      assertThat(STANDARD.smiles(SampleMolecules.respell(smiles, random))).isEqualTo(parent);
      assertThat(STANDARD.smiles(parent)).isEqualTo(parent);
      if (!smiles.contains(".")) {
        assertThat(neutralHydrogens(parent)).as(smiles).isEqualTo(neutralHydrogens(smiles));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "O=c1cccc[nH]1, Oc1ccccn1, COc1ccccn1",
    "CNC(N)=S, CN=C(N)S, CNC(N)SC",
    "CC(=O)CC(C)=O, CC(O)=CC(C)=O, CC(OC)CC(C)=O",
    "CN=C(C)N, CNC(C)=N, CNC(C)N",
    "Nc1ncnc2[nH]cnc12, Nc1[nH]cnc2ncnc1-2, Nc1ncnc2[nH]ccc12",
    "O=c1cc(C)[nH][nH]1, O=C1CC(C)=NN1, COc1cc(C)[nH]n1",
    "CS(=O)c1ccccc1, C[S+]([O-])c1ccccc1, CSc1ccccc1",
    "CP(C)(C)=O, C[P+](C)(C)[O-], CP(C)(C)(OC)OC",
    "CN=[N+]=[N-], C[N-][N+]#N, CNNN"
  })
  void aSmartsFindsEachDrawingAndNoOtherCompound(String usual, String redrawn, String other)
      throws CDKException {
    Substructure core = new Substructure(STANDARD.graph(usual).withRingMarks(true), true);
    String smarts = STANDARD.smarts(core);

    assertThat(Stream.of(usual, redrawn, other).map(smiles -> matches(smarts, smiles)))
        .as(smarts)
        .containsExactly(true, true, false);
    assertThat(STANDARD.graph(redrawn).canonical()).isEqualTo(STANDARD.graph(usual).canonical());
    assertThat(cdk.parseSmiles(core.smiles()).getAtomCount()).isEqualTo(core.atoms().size());
  }

  @ParameterizedTest
  @CsvSource({
    "CNc1ccccc1, Clc1cccc(Cl)c1N=C1NCCN1, CC=Nc1ccccc1",
    "CNc1ccccc1, CN(C)C(S)=Nc1ccccc1, O=C=Nc1ccccc1",
    "CS(=O)(=O)NCc1ccccc1, CS(=O)(=O)N=C(Nc1ccccc1)c1ccccc1, CS(=O)(=O)N=Cc1ccccc1",
    "C=C1C(=O)NC(=O)NC1=O, CCN=Cc1c(O)[nH]c(=O)[nH]c1=O, CCc1c(O)[nH]c(=O)[nH]c1=O",
    "C=C1C(=O)Nc2ccccc12, Oc1[nH]c2ccccc2c1C=NC, CC1C(=O)Nc2ccccc12",
    "O=c1ccc2ccccc2o1, Cc1c(O)oc2ccccc2c1=O, COc1cc(=O)c2ccccc2o1"
  })
  void aSmartsFindsDrawingsWhoseHydrogenLiesBeyondTheCore(
      String core, String redrawn, String other) {
    String smarts =
        STANDARD.smarts(new Substructure(STANDARD.graph(core).withRingMarks(true), true));
    String exact = new Substructure(STANDARD.graph(core).withRingMarks(true), true).smarts();

    assertThat(matches(exact, STANDARD.smiles(redrawn))).isTrue();
    assertThat(Stream.of(core, redrawn, other).map(smiles -> matches(smarts, smiles)))
        .as(smarts)
        .containsExactly(true, true, false);
  }

  @Test
  void aSmartsFindsADihydropyridineWhoseEsterIsDrawnAsAnEnol() {
    LabelledGraph ring = new Standardization(false, false, false).graph("C1=CNC=CC1");
    String smarts = STANDARD.smarts(new Substructure(ring.withRingMarks(true), true));

    assertThat(
            Stream.of("COC(O)=C1C(C)=NC(C)=C(C(=O)OC)C1C", "C1=CNCCC1")
                .map(it -> matches(smarts, it)))
        .as(smarts)
        .containsExactly(true, false);
  }

  @Test
  void tautomersCanBeKeptApart() {
    Standardization keep = new Standardization(false, false, false);

    assertThat(keep.smiles("Oc1ccccn1")).isNotEqualTo(keep.smiles("O=c1cccc[nH]1"));
    assertThat(keep.smiles("[Na+].[O-]c1ccccn1")).isEqualTo(keep.smiles("Oc1ccccn1"));
  }

  @Test
  void theReleasedPreparationStillTellsTautomersApart() {
    assertThat(Preparation.DEFAULT.graph("Oc1ccccn1").canonical())
        .isNotEqualTo(Preparation.DEFAULT.graph("O=c1cccc[nH]1").canonical());
  }

  // The timeout only ends a search that would never end.
  @ParameterizedTest
  @ValueSource(strings = {"C(=O)C", "C(=N)N", "C(O)=C", "c1nc([nH]n1)", "c1nc(O)nc(n1)N"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aMoleculeWithCountlessFormsIsSettled(String unit) throws CDKException {
    for (int units : new int[] {25, 200}) {
      String chain = "C" + unit.repeat(units) + "C";

      assertThat(neutralHydrogens(STANDARD.smiles(chain))).isEqualTo(neutralHydrogens(chain));
    }
  }

  private boolean matches(String smarts, String smiles) {
    try {
      return SmartsPattern.create(smarts).matches(cdk.parseSmiles(smiles));
    } catch (CDKException e) {
      throw new AssertionError(e);
    }
  }

  private int neutralHydrogens(String smiles) throws CDKException {
    IAtomContainer molecule = cdk.parseSmiles(smiles);
    int count = 0;
    for (IAtom atom : molecule.atoms()) {
      count += atom.getImplicitHydrogenCount() - atom.getFormalCharge();
      count += atom.getAtomicNumber() == IAtom.H ? 1 : 0;
    }
    return count;
  }

  private static Stream<Arguments> lines(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/standardization", name)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(": ", -1))
        .map(parts -> Arguments.of(parts[0], List.of(parts[1].split(" ", -1))));
  }
}
