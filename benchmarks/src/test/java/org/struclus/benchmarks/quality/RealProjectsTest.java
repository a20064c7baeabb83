package org.struclus.benchmarks.quality;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.benchmarks.quality.DefaultRun.STANDARD;
import static org.struclus.benchmarks.quality.DefaultRun.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.fingerprint.CircularFingerprinter;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.run.ClusteringFigures;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Model;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** What a chemist expects of the defaults on the compounds of real projects. */
class RealProjectsTest {
  @ParameterizedTest
  @ValueSource(strings = {"moonshot", "jak2"})
  void oneCoreTellsTheStory(String project) {
    DefaultRun run = DefaultRun.project(project);
    Model model = run.clustering().model();
    List<LabelledGraph> graphs = run.sample().graphs();
    Matcher matcher = new Matcher();
    int members = 0;
    int withFirst = 0;
    for (int i = 0; i < graphs.size(); i++) {
      int cluster = run.clustering().assignment(i).cluster();
      if (cluster >= 0) {
        Pattern first = Pattern.of(model.clusters().get(cluster).representatives().get(0));
        members++;
        withFirst += matcher.contains(STANDARD.prepare(graphs.get(i)), first) ? 1 : 0;
      }
    }

    assertThat(members).isGreaterThan(graphs.size() / 2);
    assertThat((double) withFirst / members).isGreaterThanOrEqualTo(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moonshot", "jak2"})
  void strangersStayOut(String project) throws CDKException {
    List<BitSet> compounds = new ArrayList<>();
    for (String smiles : DefaultRun.projectSmiles(project)) {
      compounds.add(ecfp4(smiles));
    }
    Model.Assigner assigner = DefaultRun.project(project).clustering().model().assigner();
    int strangers = 0;
    List<String> admitted = new ArrayList<>();
    for (String smiles : data().smiles("library/named_drugs.smi.gz")) {
      BitSet drug = ecfp4(smiles);
      if (compounds.stream().allMatch(compound -> tanimoto(drug, compound) < 0.3)) {
        strangers++;
        if (!assigner.assign(Standardization.DEFAULT.graph(smiles)).isNoise()) {
          admitted.add(smiles);
        }
      }
    }

    assertThat(strangers).isGreaterThan(1000);
    assertThat((double) admitted.size() / strangers)
        .as("the share of strangers let in, such as %s", admitted.stream().limit(5).toList())
        .isLessThanOrEqualTo(0.02);
  }

  @Test
  void quinolonesAreExplainedByTheirRingsAndCarbonyls() {
    DefaultRun run = DefaultRun.project("moonshot");
    List<LabelledGraph> graphs = run.sample().graphs();
    Pattern quinolone =
        Pattern.of(STANDARD.prepare(Standardization.DEFAULT.graph("NC(=O)c1cc(=O)[nH]c2ccccc12")));
    Matcher matcher = new Matcher();
    List<Integer> clusters =
        IntStream.range(0, graphs.size())
            .filter(i -> matcher.contains(STANDARD.prepare(graphs.get(i)), quinolone))
            .mapToObj(i -> run.clustering().assignment(i).cluster())
            .toList();

    long explained =
        clusters.stream()
            .filter(cluster -> cluster >= 0)
            .map(cluster -> run.clustering().model().clusters().get(cluster))
            .filter(cluster -> matcher.contains(cluster.representatives().get(0), quinolone))
            .count();

    assertThat(clusters).hasSizeGreaterThan(20);
    assertThat((double) explained / clusters.size()).isGreaterThan(0.5);
  }

  @Test
  void analoguesGetIn() {
    LabelledSet patents = data().labelled("patents");
    int count = patents.graphs().size();
    // The rows are shuffled, so the last tenth is a random one.
    int known = count * 9 / 10;
    Clustering clustering = StruClus.cluster(patents.graphs().subList(0, known), STANDARD);
    Map<List<Integer>, Long> together =
        IntStream.range(0, known)
            .mapToObj(i -> List.of(clustering.assignment(i).cluster(), patents.classes().get(i)))
            .collect(groupingBy(pair -> pair, counting()));

    Model.Assigner assigner = clustering.model().assigner();
    int right = 0;
    for (int i = known; i < count; i++) {
      int cluster = assigner.assign(patents.graphs().get(i)).cluster();
      long ofItsPatent = together.getOrDefault(List.of(cluster, patents.classes().get(i)), 0L);
      right += cluster >= 0 && 2 * ofItsPatent > clustering.summary(cluster).size() ? 1 : 0;
    }

    assertThat((double) right / (count - known)).isGreaterThanOrEqualTo(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moonshot", "papers", "natural_families"})
  void aHigherResolutionNeverCoarsensTheClusters(String set) {
    List<LabelledGraph> graphs = run(set).sample().graphs();
    List<Double> resolutions = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);
    List<Integer> counts = new ArrayList<>();
    List<Integer> largest = new ArrayList<>();
    for (double resolution : resolutions) {
      Clustering clustering =
          StruClus.cluster(graphs, STANDARD.with(Parameter.RESOLUTION, resolution));
      counts.add(clustering.model().clusters().size());
      largest.add(ClusteringFigures.largestCluster(clustering));
    }

    SoftAssertions softly = new SoftAssertions();
    softly.assertThat(counts).as("the clusters at %s", resolutions).isSorted();
    for (int i = 1; i < largest.size(); i++) {
      softly
          .assertThat((double) largest.get(i))
          .as("the largest cluster at %s, of %s", resolutions.get(i), largest)
          .isLessThanOrEqualTo(1.05 * largest.get(i - 1) + 2);
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "moonshot",
        "jak2",
        "fep_series",
        "natural_families",
        "papers",
        "patents",
        "heterocycles",
        "multicomponent"
      })
  void noRepresentativeCutsARingOpen(String set) {
    List<LabelledGraph> cores =
        run(set).clustering().model().clusters().stream()
            .flatMap(cluster -> cluster.representatives().stream())
            .toList();

    assertThat(cores).isNotEmpty();
    // Marked afresh, a bond of half a ring loses its mark.
    assertThat(cores)
        .filteredOn(core -> !core.withRingMarks(false).withRingMarks(true).equals(core))
        .map(core -> new Substructure(core, true).smarts())
        .isEmpty();
  }

  private static DefaultRun run(String set) {
    return data().labelledSets().contains(set) ? DefaultRun.labelled(set) : DefaultRun.project(set);
  }

  /** Leaves counter-ions out, which would make a salt look less like its base. */
  private static BitSet ecfp4(String smiles) throws CDKException {
    String parent =
        Stream.of(smiles.split("\\.", -1))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    return new CircularFingerprinter(CircularFingerprinter.CLASS_ECFP4, 2048)
        .getBitFingerprint(
            new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(parent))
        .asBitSet();
  }

  private static double tanimoto(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    int shared = both.cardinality();
    return (double) shared / (one.cardinality() + other.cardinality() - shared);
  }
}
