package org.struclus.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.benchmarks.run.PeerCommand;
import org.struclus.benchmarks.speed.MatchingTask.Pair;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import org.xml.sax.InputSource;

/** The instruments of the speed benchmark, each on a case with a known answer. */
class SpeedToolsTest {
  @TempDir Path folder;

  @Test
  void aPeerIsChargedTheSumOfItsOwnFigures() throws Exception {
    Path input = Files.writeString(folder.resolve("it's in.smi"), "CCO m0\n");
    Path output = folder.resolve("$out file");

    PeerCommand.Outcome outcome =
        new PeerCommand("cp {input} {output}; echo clusters=7 read_s=1.25 cluster_s=40")
            .run(input, output);

    assertThat(outcome.seconds()).isEqualTo(41.25);
    assertThat(output).hasContent("CCO m0");
  }

  @Test
  void aSilentPeerIsChargedItsWholeProcess() throws Exception {
    assertThat(new PeerCommand("echo clusters=7").run(folder, folder).seconds()).isPositive();
  }

  @Test
  void aPeerThatFailsHasNoTime() {
    assertThatThrownBy(() -> new PeerCommand("echo a_s=1; exit 3").run(folder, folder))
        .hasMessageContaining("the code 3");
  }

  @Test
  void amdahlsLawRunsBothWays() {
    assertThat(ThreadsSection.serialShare(1.6)).isCloseTo(0.25, within(1e-9));
    assertThat(ThreadsSection.speedUp(0.2, 16)).isCloseTo(4, within(1e-9));
    assertThat(ThreadsSection.serialShare(2.1)).isZero();
  }

  @Test
  void aLinearCurveLiesOnItsReferenceLine() throws Exception {
    assertThat(line(0.3, 1)).isEqualTo(line(0.3, 2));
    assertThat(line(0.9, 1)).isNotEqualTo(line(0.9, 2));
  }

  @Test
  void bothMatchersKnowRingsFromChains() {
    Parameters parameters = Parameters.of(Preset.STANDARD);
    List<LabelledGraph> graphs =
        Stream.of("CCCCCCO", "OC1CCCCC1", "Oc1ccccc1", "CCCO", "C1CCCCC1", "c1ccccc1")
            .map(Standardization.DEFAULT::graph)
            .map(parameters::prepare)
            .toList();
    List<Pair> all = IntStream.range(0, 9).mapToObj(i -> new Pair(i / 3, i % 3)).toList();

    MatchingTask task = new MatchingTask(graphs.subList(0, 3), graphs.subList(3, 6), true, all);

    assertThat(task.agreedMatches())
        .containsExactly(new Pair(0, 0), new Pair(1, 1), new Pair(2, 2));
  }

  private static String line(double seconds, int position) throws XPathExpressionException {
    ScalingPlot plot = new ScalingPlot();
    plot.add("curve", 1_000, 0.03);
    plot.add("curve", 10_000, seconds);
    String query = "//*[local-name()='polyline'][" + position + "]/@points";
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(query, new InputSource(new StringReader(plot.svg())));
  }
}
