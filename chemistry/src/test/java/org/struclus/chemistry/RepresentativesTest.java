package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Model;
import org.struclus.cluster.Parameter;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** What a chemist expects of the default preset's representatives, with CDK as the judge. */
class RepresentativesTest {
  private static final ClusteredMolecules SERIES = ClusteredMolecules.of(SampleSeries.ALL);

  private final SmilesParser cdk = new SmilesParser(SilentChemObjectBuilder.getInstance());

  @Test
  void cdkConfirmsTheMembersAndTheNoise() throws CDKException {
    assertThat(SampleSeries.CORES.stream().flatMap(core -> SampleSeries.of(core).stream()))
        .noneMatch(smiles -> SERIES.assignment(smiles).isNoise());
    assertCdkConfirms(SERIES);
  }

  @Test
  void representativesAreWorthReading() throws CDKException {
    assertWorthReading(SERIES);
    assertNoLoneBenzene(SERIES);
  }

  @Test
  void realDrugsHaveTrueMembersWholeRingsAndNoNearCopies() throws CDKException, IOException {
    ClusteredMolecules drugs =
        ClusteredMolecules.of(
            SampleMolecules.library("named_drugs.smi.gz", 800).stream()
                .filter(smiles -> !smiles.contains("."))
                .toList());

    assertCdkConfirmsMembers(drugs);
    assertWorthReading(drugs);
    assertNoLoneBenzene(drugs);
  }

  @Test
  void fattyAcidsAreExplainedByAChainWithItsAcid() throws CDKException {
    SmartsPattern acid = SmartsPattern.create("CCCCCCC(=O)O");
    for (String smiles : SampleSeries.FATTY_ACIDS) {
      Assignment assignment = SERIES.assignment(smiles);
      assertThat(assignment.isNoise()).as(smiles).isFalse();
      String core =
          SERIES.representatives(assignment.cluster()).get(assignment.representative()).smiles();
      assertThat(acid.matches(cdk.parseSmiles(core))).as("%s for %s", core, smiles).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 12, 1000})
  void noClusterIsBelowTheMinimumAndNoFalseNoiseIsLeft(int minimum) throws CDKException {
    List<String> smiles = new ArrayList<>(SampleSeries.ALL);
    smiles.addAll(SampleSeries.of("C1CSC(=S)N1R").subList(0, 3));
    ClusteredMolecules run =
        ClusteredMolecules.of(
            smiles,
            Preparation.DEFAULT,
            ClusteredMolecules.DEFAULTS.with(Parameter.MIN_CLUSTER_SIZE, minimum));
    List<Integer> clusters = run.assignments().stream().map(Assignment::cluster).toList();

    assertThat(run.clusterCount() > 0).isEqualTo(minimum <= smiles.size());
    for (int cluster = 0; cluster < run.clusterCount(); cluster++) {
      assertThat(Collections.frequency(clusters, cluster)).isGreaterThanOrEqualTo(minimum);
    }
    assertCdkConfirms(run);
  }

  // Among real drugs, a stranger can contain a core and still be refused. These series have none.
  private void assertCdkConfirms(ClusteredMolecules run) throws CDKException {
    assertCdkConfirmsMembers(run);
    double floor = run.clustering().model().minCoverage();
    for (String smiles : run.smiles()) {
      if (run.assignment(smiles).isNoise()) {
        IAtomContainer molecule = prepared(smiles);
        double least = floor * (molecule.getAtomCount() + molecule.getBondCount());
        assertThat(run.representatives())
            .as("the noise %s", smiles)
            .noneMatch(r -> r.graph().size() >= least && matches(r, molecule));
      }
    }
  }

  private void assertCdkConfirmsMembers(ClusteredMolecules run) throws CDKException {
    assertThat(run.clustering().noiseCount()).isPositive();
    Model.Assigner assigner = run.clustering().model().assigner();
    for (String smiles : run.smiles()) {
      Assignment assignment = run.assignment(smiles);
      assertThat(assigner.assign(Standardization.DEFAULT.graph(smiles))).isEqualTo(assignment);
      if (!assignment.isNoise()) {
        IAtomContainer molecule = prepared(smiles);
        assertThat(run.representatives(assignment.cluster()))
            .as("the member %s", smiles)
            .anyMatch(r -> matches(r, molecule));
      }
    }
  }

  private IAtomContainer prepared(String smiles) throws CDKException {
    IAtomContainer molecule = cdk.parseSmiles(Standardization.DEFAULT.smiles(smiles));
    SmartsPattern.prepare(molecule);
    return molecule;
  }

  private void assertWorthReading(ClusteredMolecules run) throws CDKException {
    assertThat(run.representatives()).isNotEmpty();
    for (Substructure representative : run.representatives()) {
      LabelledGraph graph = representative.graph();
      String smiles = representative.smiles();
      assertThat(cdk.parseSmiles(smiles).getAtomCount()).isEqualTo(graph.vertexCount());
      // Marked afresh, a bond of half a ring loses its mark.
      assertThat(new Substructure(graph.withRingMarks(false).withRingMarks(true), true).smarts())
          .as("whole rings in %s", smiles)
          .isEqualTo(representative.smarts());
    }
    for (int cluster = 0; cluster < run.clusterCount(); cluster++) {
      List<Substructure> all = run.representatives(cluster);
      for (int i = 0; i < all.size(); i++) {
        Substructure one = all.get(i);
        assertThat(Stream.concat(all.stream().limit(i), all.stream().skip(i + 1L)))
            .as("near-copies of %s", one.smiles())
            .noneMatch(other -> isNearCopy(one.graph(), other.graph()));
      }
    }
  }

  private static void assertNoLoneBenzene(ClusteredMolecules run) {
    assertThat(run.representatives())
        .extracting(Substructure::smiles)
        .noneMatch(smiles -> Smiles.sameStructure(smiles, "c1ccccc1"));
  }

  /** Whether one pattern is the other with at most a tenth added. */
  private static boolean isNearCopy(LabelledGraph part, LabelledGraph whole) {
    return part.size() >= 0.9 * whole.size() && new Matcher().contains(whole, Pattern.of(part));
  }

  private static boolean matches(Substructure representative, IAtomContainer molecule) {
    return SmartsPattern.create(representative.smarts()).setPrepare(false).matches(molecule);
  }
}
