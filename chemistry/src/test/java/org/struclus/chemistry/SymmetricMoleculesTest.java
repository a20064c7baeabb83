package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smarts.SmartsPattern;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;

/** Molecules on which searches explode still form true clusters. */
class SymmetricMoleculesTest {
  private static final int MEMBERS = 8;
  private static final String BUTYL = "(C(C)(C)C)";
  private static final String TREE = "(C" + BUTYL.repeat(3) + ")";

  static Stream<Arguments> families() {
    return Stream.of(
            family("perfluoro chains", i -> "F" + "C(F)(F)".repeat(10 + i) + "C(=O)O"),
            family("tert-butyl trees", i -> "C" + TREE.repeat(3) + "O" + "C".repeat(i)),
            family("adamantanes", i -> "C12CC3CC(C1)CC(C2)(C3)".repeat(3) + "N" + "C".repeat(i)),
            family("peptides", i -> peptide(20 + i)),
            family("ladder polyethers", i -> ladder(8 + i) + "C".repeat(i)),
            family("fullerenes", i -> fullerene("C".repeat(i) + "O")))
        .flatMap(family -> Stream.of(Preset.values()).map(preset -> Arguments.of(family, preset)));
  }

  @ParameterizedTest
  @MethodSource("families")
  void aFamilyFormsClustersThatCdkConfirms(List<String> family, Preset preset) {
    ClusteredMolecules run = run(family, Preparation.DEFAULT, preset);

    assertThat(run.clustering().noiseCount()).isZero();
    assertThat(run.clustering().coverage()).isGreaterThan(0.3);
    for (String smiles : family) {
      Assignment member = run.assignment(smiles);
      Substructure core = run.representatives(member.cluster()).get(member.representative());
      IAtomContainer molecule = Smiles.toContainer(smiles);
      AromaticRings.perceive(molecule);
      assertThat(SmartsPattern.create(core.smarts()).setPrepare(false).matches(molecule))
          .as("%s in %s", core.smiles(), smiles)
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void hydrogensMultiplyTheSymmetryAndTheFamilyStays(Preset preset) {
    List<String> trees =
        family("trees", i -> "C" + TREE.repeat(2) + "O" + "C".repeat(i)).getPayload();

    ClusteredMolecules run = run(trees, new Preparation(false, true), preset);

    assertThat(run.clustering().noiseCount()).isZero();
    assertThat(run.clustering().coverage()).isGreaterThan(0.3);
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void oneMonsterLeavesTheSeriesAroundItClustered(Preset preset) {
    List<String> smiles = new ArrayList<>(SampleSeries.of(SampleSeries.CORES.get(9)));
    smiles.addAll(SampleSeries.FATTY_ACIDS);
    List<String> ordinary = List.copyOf(smiles);
    smiles.add(peptide(390));

    ClusteredMolecules run = run(smiles, Preparation.DEFAULT, preset);

    assertThat(ordinary).noneMatch(one -> run.assignment(one).isNoise());
  }

  @Test
  void aRunCountsOverrunsOnlyIfItHitABound() {
    List<String> peptides = List.of(peptide(60), peptide(61), peptide(62));
    List<String> caffeines = SampleSeries.of(SampleSeries.CORES.get(2));

    assertThat(run(peptides, Preparation.DEFAULT, Preset.PAPER).clustering().overruns())
        .isPositive();
    assertThat(run(caffeines, Preparation.DEFAULT, Preset.PAPER).clustering().overruns()).isZero();
  }

  // Two iterations take every step twice, and keep the tests quick.
  private static ClusteredMolecules run(
      List<String> smiles, Preparation preparation, Preset preset) {
    return ClusteredMolecules.of(
        smiles, preparation, Parameters.of(preset).with(Parameter.MAX_ITERATIONS, 2));
  }

  private static Named<List<String>> family(String name, IntFunction<String> member) {
    return Named.of(name, IntStream.range(0, MEMBERS).mapToObj(member).toList());
  }

  private static String peptide(int residues) {
    List<String> sideChains = List.of("C", "CC(C)C", "CO", "Cc1ccccc1", "CCC(=O)O");
    StringBuilder smiles = new StringBuilder();
    for (int i = 0; i < residues; i++) {
      smiles.append("NC(").append(sideChains.get(i * i / 3 % 5)).append(")C(=O)");
    }
    return smiles + "O";
  }

  // Fused oxanes, each turned against the last.
  private static String ladder(int rings) {
    String smiles = "CC";
    for (int ring = 0; ring < rings; ring++) {
      String rung = "C%" + (10 + ring);
      smiles = ring % 2 == 0 ? rung + "O" + smiles + "C" + rung : rung + "C" + smiles + "O" + rung;
    }
    return smiles;
  }

  private static String fullerene(String tail) {
    return "c12c3c4c5C1(C%20"
        + tail
        + ")C1%20c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9"
        + "c4c4c9c%10c5c5c1c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41";
  }
}
