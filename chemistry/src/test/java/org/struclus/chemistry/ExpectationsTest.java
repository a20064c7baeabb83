package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IRingSet;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** What a chemist expects of pairs, repeated structures and ring systems in a larger collection. */
class ExpectationsTest {
  private static final int COPIES = 1_500;

  // Groups are written from the atom by which they are attached.
  private static final List<String> GROUPS =
      List.of(
          "C",
          "CC",
          "C(C)C",
          "CCO",
          "CC(F)(F)F",
          "CCOC",
          "CC#N",
          "C9CC9",
          "Cc9ccccc9",
          "c9ccc(Cl)cc9",
          "c9cccnc9",
          "CCN9CCOCC9");

  /** 1,440 molecules in ten series. */
  private static final List<String> OTHERS =
      Stream.of(
              "O=C(N%s)c1ccc(O%s)cc1",
              "O=S(=O)(N%s)c1cccc(C(=O)N%s)c1",
              "c1nc(N%s)c2ccc(O%s)cc2n1",
              "O=C(%s)N1CCN(CC1)c1ccc(%s)cc1",
              "c1c(%s)nn(%s)c1C(N)=O",
              "O=C(N%s)Nc1nc(%s)cs1",
              "c1ccc2c(c1)c(CCN%s)cn2%s",
              "Cn1c(=O)c2c(nc(%s)n2%s)n(C)c1=O",
              "O=C1NC(=O)C(%s)(c2ccccc2)N1%s",
              "c1cc(%s)ccc1-c1noc(%s)n1")
          .flatMap(core -> series(core, GROUPS).stream())
          .toList();

  @Test
  void twoMoleculesThatDifferByASmallGroupAreNotBothNoise() {
    List<String> cores =
        List.of(
            "%sc1ccc2c(c1)C1(CCN(CC1)C(=O)C1CC3CCC1O3)C(=O)N2",
            "%sC1CC2OC3(CCC4(CCCO4)O3)CCC2OC1CC=CC(=O)O",
            "%sc1cc2sc3nc4CCCCc4c(=O)n3c2cc1P(C)(C)=O",
            "%sC1CCC(=O)OCCCC=CCC(O)CC(=O)NC1",
            // Parts of these are common among the others.
            "%sc1ccc(cc1)C(=O)Nc1cccc(c1)-c1ccc2nccn2n1",
            "%sc1ccc(cc1)S(=O)(=O)N1CCC(CC1)Oc1ccc(cn1)-c1ccccc1",
            "%sc1ccc(Cn2c(CN3CCOCC3)nc3cc(Cl)ccc32)cc1",
            "%sc1ccccc1NC(=O)CSc1nnc(-c2cccnc2)n1Cc1ccccc1");
    List<List<String>> pairs = new ArrayList<>();
    List<List<String>> changes = List.of(List.of("", "C"), List.of("F", "Cl"), List.of("C", "CO"));
    for (int i = 0; i < cores.size(); i++) {
      pairs.add(changes.get(i % changes.size()).stream().map(cores.get(i)::formatted).toList());
    }

    ClusteredMolecules run = amongOthers(pairs.stream().flatMap(List::stream).toList());

    assertThat(pairs)
        .filteredOn(pair -> pair.stream().allMatch(smiles -> run.assignment(smiles).isNoise()))
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "benzene, c1ccccc1",
    "a solvent, CCO",
    "a drug, CC(=O)Oc1ccccc1C(=O)O",
    "a part of many series, Cc1ccccc1",
    "the core of a series, c1nc(N)c2ccc(O)cc2n1",
    "an analogue of a series, c1nc(NCCCl)c2ccc(OC)cc2n1",
    "a member of a series, c1nc(NCC)c2ccc(OC)cc2n1"
  })
  void aStructureWithManyCopiesIsACluster(String name, String smiles) {
    ClusteredMolecules run = amongOthers(Collections.nCopies(COPIES, smiles));

    Assignment first = run.clustering().assignment(0);
    assertThat(first.isNoise()).as("%s is noise", name).isFalse();
    assertThat(run.assignments().subList(0, COPIES)).containsOnly(first);
    assertThat(run.clustering().summary(first.cluster()).size())
        .as("its cluster, which has room for one series beside the copies")
        .isLessThanOrEqualTo(COPIES + GROUPS.size() * GROUPS.size());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "4-quinolones, O=c1cc[nH]c2ccccc12, O=c1c(C(=O)O)cn(%s)c2cc(%s)ccc12, O=c1c(C(=O)O)cn(%s)c2ccc(%s)cc12",
    "2-quinolones, O=c1ccc2ccccc2[nH]1, O=c1cc(C(=O)N%s)c2cc(%s)ccc2[nH]1, O=c1cc(C(=O)N%s)c2ccccc2n1%s",
    "chromones, O=c1ccoc2ccccc12, O=c1cc(%s)oc2cc(O%s)ccc12, O=c1c(%s)coc2ccc(%s)cc12",
    "steroids, O=C1CCC2C(=C1)CCC1C2CCC2CCCC12, O=C1CCC2(C)C(=C1)C(%s)CC1C2CCC2(C)C(O%s)CCC12, O=C1CCC2C(=C1)CCC1C2C(%s)CC2(C)C(O)(%s)CCC12"
  })
  void aFusedSystemStaysWholeWithItsCarbonyls(String name, String system, String one, String two) {
    List<String> members = new ArrayList<>(series(one, GROUPS.subList(0, 5)));
    members.addAll(series(two, GROUPS.subList(5, 10)));
    Pattern whole =
        Pattern.of(ClusteredMolecules.DEFAULTS.prepare(Preparation.DEFAULT.graph(system)));

    ClusteredMolecules run = amongOthers(members);

    assertThat(members).as("noise among the %s", name).noneMatch(m -> run.assignment(m).isNoise());
    assertThat(members.stream().map(member -> run.assignment(member).cluster()).distinct())
        .map(cluster -> run.representatives(cluster).get(0))
        .filteredOn(first -> !new Matcher().contains(first.graph(), whole))
        .map(Substructure::smiles)
        .as("first representatives without the whole system of the %s", name)
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}, completeRings: {1}")
  @CsvSource({"STANDARD, false", "STANDARD, true", "PAPER, false", "PAPER, true"})
  void noAromaticRingIsShownAsAnAlkene(Preset preset, boolean completeRings) throws CDKException {
    Parameters parameters = Parameters.of(preset).with(Parameter.COMPLETE_RINGS, completeRings);
    List<Substructure> shown = new ArrayList<>();
    // The second pair has a side chain, so there is a core even if the macrocycle gives none.
    for (String macrocycle :
        List.of(
            "O=C1OCCSCCCSCCOC(=O)c2%sccc1c2",
            "O=C1N(CCN3CCN(CC3)S(=O)(=O)C3CCOCC3)CCCCCOCc2%sccc1c2")) {
      List<String> pair = List.of(macrocycle.formatted("c"), macrocycle.formatted("n"));
      shown.addAll(ClusteredMolecules.of(pair, Preparation.DEFAULT, parameters).representatives());
    }

    assertThat(shown).isNotEmpty();
    for (Substructure core : shown) {
      assertThat(showsAlkeneOrImine(core.smiles())).as("an alkene in %s", core.smiles()).isFalse();
    }
  }

  /** A double bond in a ring of six is that of a whole aromatic ring in its Kekulé form. */
  private static boolean showsAlkeneOrImine(String smiles) throws CDKException {
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    parser.kekulise(false);
    IAtomContainer shown = parser.parseSmiles(smiles);
    IRingSet smallRings = Cycles.all(shown, 6).toRingSet();
    for (IBond bond : shown.bonds()) {
      if (bond.getOrder() == IBond.Order.DOUBLE
          && !bond.isAromatic()
          && bond.getBegin().getAtomicNumber() != IAtom.O
          && bond.getEnd().getAtomicNumber() != IAtom.O
          && smallRings.getRings(bond).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static List<String> series(String core, List<String> groups) {
    return groups.stream()
        .flatMap(one -> groups.stream().map(other -> core.formatted(one, other)))
        .toList();
  }

  private static ClusteredMolecules amongOthers(List<String> smiles) {
    return ClusteredMolecules.of(Stream.concat(smiles.stream(), OTHERS.stream()).toList());
  }
}
