package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.struclus.chemistry.FrozenModel.Answer;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * Reads models that earlier builds serialised, and replays the answers that they gave then.
 *
 * <p>Never regenerate or edit their files: they stand for the models that users have saved. {@link
 * FreezeModels} adds the folder of a new format version.
 */
class FrozenModelsTest {
  private static final List<String> FOLDERS = List.of("format-1", "format-2");

  static Stream<Arguments> models() {
    return FOLDERS.stream()
        .flatMap(
            folder ->
                Stream.of("standard", "varying-rings", "paper")
                    .map(name -> Arguments.of(folder, name)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSerialisedModelKeepsItsAnswers(String folder, String name) throws Exception {
    FrozenModel frozen = read(folder, name);

    assertAnswers(folder, frozen.model(), frozen.answers());
  }

  @ParameterizedTest
  @MethodSource("models")
  void soDoesOneRebuiltFromItsGetters(String folder, String name) throws Exception {
    FrozenModel frozen = read(folder, name);
    Model model = frozen.model();
    List<Cluster> clusters =
        model.clusters().stream().map(c -> new Cluster(c.representatives(), c.tieBreak())).toList();

    assertAnswers(
        folder,
        new Model(model.preset(), model.minCoverage(), model.ringMarks(), clusters),
        frozen.answers());
  }

  @Test
  void formatOnePinsStrangersThatASmallCoreLetsIn() throws Exception {
    assertThat(read("format-1", "standard").answers())
        .filteredOn(answer -> answer.kind().equals("stranger") && !answer.assignment().isNoise())
        .filteredOn(answer -> answer.assignment().coverage() < 0.4)
        .hasSizeGreaterThan(30);
  }

  @Test
  void formatOnePinsChoicesThatOnlyTheProfileExplains() throws Exception {
    FrozenModel frozen = read("format-1", "standard");

    assertThat(frozen.answers())
        .filteredOn(answer -> passesOverTheFirstAndTheLargest(frozen.model(), answer))
        .hasSizeGreaterThan(3);
  }

  @Test
  void formatOnePinsMembersOfOpenRings() throws Exception {
    FrozenModel frozen = read("format-1", "varying-rings");

    assertThat(frozen.answers().stream().map(Answer::assignment))
        .filteredOn(to -> !to.isNoise())
        .map(
            to ->
                frozen
                    .model()
                    .clusters()
                    .get(to.cluster())
                    .representatives()
                    .get(to.representative()))
        .filteredOn(core -> !core.withRingMarks(false).withRingMarks(true).equals(core))
        .hasSizeGreaterThan(10);
  }

  private static boolean passesOverTheFirstAndTheLargest(Model model, Answer answer) {
    if (answer.assignment().isNoise()) {
      return false;
    }
    LabelledGraph graph = Preparation.DEFAULT.graph(answer.smiles()).withRingMarks(true);
    Cluster chosen = model.clusters().get(answer.assignment().cluster());
    List<Cluster> fitting =
        model.clusters().stream()
            .filter(c -> largestIn(graph, c) >= model.minCoverage() * graph.size())
            .sorted(Comparator.comparingInt(c -> c.tieBreak()[0]))
            .toList();
    return !fitting.get(0).equals(chosen)
        && fitting.stream().anyMatch(c -> largestIn(graph, c) > largestIn(graph, chosen));
  }

  private static int largestIn(LabelledGraph graph, Cluster cluster) {
    return cluster.representatives().stream()
        .filter(core -> new Matcher().contains(graph, Pattern.of(core)))
        .mapToInt(LabelledGraph::size)
        .max()
        .orElse(0);
  }

  private static void assertAnswers(String folder, Model model, List<Answer> answers) {
    Preparer preparer = folder.equals("format-1") ? Preparation.DEFAULT : Standardization.DEFAULT;
    assertThat(answers).hasSizeGreaterThan(300);
    Model.Assigner assigner = model.assigner();
    for (Answer answer : answers) {
      assertThat(assigner.assign(preparer.graph(answer.smiles())))
          .as("the %s %s", answer.kind(), answer.smiles())
          .isEqualTo(answer.assignment());
    }
  }

  private static FrozenModel read(String folder, String name) throws Exception {
    return FrozenModel.read(FrozenModel.ROOT.resolve(folder), name);
  }
}
