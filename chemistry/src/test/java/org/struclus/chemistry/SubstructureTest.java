package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.ElementSymbols;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

class SubstructureTest {
  private static final Preparation WHOLE = new Preparation(true, false);

  private final SmilesParser cdk = new SmilesParser(SilentChemObjectBuilder.getInstance());

  @Test
  void spellsOutEveryAtomAndBond() {
    LabelledGraph graph = WHOLE.graph("O=CC1CC1");

    assertThat(new Substructure(graph, false).smarts()).isEqualTo("[#8]=[#6]-[#6]1-[#6]-[#6]-1");
    assertThat(new Substructure(graph.withRingMarks(true), true).smarts())
        .isEqualTo("[#8]=!@[#6]-!@[#6]1-@[#6]-@[#6]-@1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ourMatcherAgreesWithCdkOnOurSmarts(boolean ringMarks) throws CDKException {
    assertMatchersAgree(SampleMolecules.MOLECULES, ringMarks, 1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ourMatcherAgreesWithCdkOnRealDrugs(boolean ringMarks) throws CDKException, IOException {
    assertMatchersAgree(SampleMolecules.library("named_drugs.smi.gz", 250), ringMarks, 300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cl[Pt-](Cl)(Cl)[NH+]1C=CC=C1", "Cl[Zn-](Cl)[NH+]1C=Nc2ccccc21"})
  void aComplexMatchesItsOwnSmartsAsItWasDrawn(String smiles) throws CDKException {
    String smarts = new Substructure(WHOLE.graph(smiles).withRingMarks(true), true).smarts();

    assertThat(SmartsPattern.create(smarts).matches(cdk.parseSmiles(smiles))).as(smarts).isTrue();
  }

  @Test
  void anyFragmentHasASmilesWithItsAtomsAndComesBackFromTheStore() throws CDKException {
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      LabelledGraph molecule =
          WHOLE.graph(SampleMolecules.MOLECULES.get(i % SampleMolecules.MOLECULES.size()));
      Substructure pattern =
          new Substructure(SampleMolecules.fragment(molecule.withRingMarks(true), random), true);

      IAtomContainer parsed = cdk.parseSmiles(pattern.smiles());
      assertThat(parsed.atoms())
          .extracting(atom -> ElementSymbols.of(CdkMolecules.element(atom)))
          .containsExactlyInAnyOrderElementsOf(
              pattern.atoms().stream().map(Substructure.Atom::element).toList());
      assertThat(parsed.getBondCount()).isEqualTo(pattern.graph().edgeCount());
      assertThat(Substructure.of(pattern.atoms(), pattern.bonds(), true)).isEqualTo(pattern);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c1cc[nH]c1",
        "c1c[nH]cn1",
        "Cn1ccnc1",
        "c1cncnc1",
        "c1cnccn1",
        "O=c1cccc[nH]1",
        "O=c1cc[nH][nH]1",
        "S=c1[nH]cnc2[nH]cnc12",
        "c1cc2[nH]ccc2[nH]1",
        "O=c1cc[nH]c(=O)[nH]1",
        "O=c1[nH]c2ccccc2[nH]c1=O",
        "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
        "c1ccc2[nH]ccc2c1",
        "Cn1cnnn1",
        "c1ccn2ccnc2c1",
        "C[n+]1ccccc1",
        "[O-][n+]1ccccc1",
        "c1ccccc1[N+]([O-])=O",
        "CN=[N+]=[N-]",
        "CS(N)(=O)=O"
      })
  void aWholeMoleculeReadsAsItself(String smiles) {
    String written = new Substructure(WHOLE.graph(smiles), false).smiles();

    assertThat(Smiles.sameStructure(written, smiles)).as(written).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"C(C)(C)(C)(C)C, *(C)(C)(C)(C)C", "CB(C)(C)C, C[B-](C)(C)C"})
  void anAtomWithManyBondsGetsAChargeOrBecomesADummy(String drawn, String readable) {
    String written = new Substructure(WHOLE.graph(drawn), false).smiles();

    assertThat(Smiles.sameStructure(written, readable)).as(written).isTrue();
  }

  // An onium ion has the graph of the pattern that is left when the C=O is cut off.
  @ParameterizedTest
  @CsvSource({
    "c1ccc2[o+]cccc2c1, O1C=CCc2ccccc12",
    "c1ccc2[o+]c(C)ccc2c1, O1C(C)=CCc2ccccc12",
    "c1ccc2[o+]ccc(C)c2c1, O1CC=C(C)c2ccccc12",
    "C[n+]1cccc2ccccc12, CN1C=CCc2ccccc12",
    "C[n+]1cnccc1, CN1C=NCC=C1"
  })
  void aRingThatLostItsCarbonylReadsNeutral(String pattern, String readable) {
    String written = new Substructure(WHOLE.graph(pattern), false).smiles();

    assertThat(Smiles.sameStructure(written, readable)).as(written).isTrue();
  }

  // CDK parses and perceives on its own here, so the preparation is under test as well.
  private void assertMatchersAgree(List<String> molecules, boolean ringMarks, int patterns)
      throws CDKException {
    IAtomContainer[] containers = new IAtomContainer[molecules.size()];
    LabelledGraph[] graphs = new LabelledGraph[molecules.size()];
    for (int m = 0; m < graphs.length; m++) {
      containers[m] = cdk.parseSmiles(molecules.get(m));
      SmartsPattern.prepare(containers[m]);
      graphs[m] = WHOLE.graph(molecules.get(m)).withRingMarks(ringMarks);
    }
    Random random = new Random(4);
    Matcher matcher = new Matcher();
    int matches = 0;
    for (int p = 0; p < patterns; p++) {
      LabelledGraph fragment =
          SampleMolecules.fragment(graphs[random.nextInt(graphs.length)], random);
      String smarts = new Substructure(fragment, ringMarks).smarts();
      SmartsPattern theirs = SmartsPattern.create(smarts).setPrepare(false);
      Pattern ours = Pattern.of(fragment);
      for (int m = 0; m < graphs.length; m++) {
        boolean found = matcher.contains(graphs[m], ours);
        assertThat(found)
            .as("%s in %s", smarts, molecules.get(m))
            .isEqualTo(theirs.matches(containers[m]));
        matches += found ? 1 : 0;
      }
    }
    assertThat(matches).isBetween(2 * patterns, patterns * graphs.length * 3 / 4);
  }
}
