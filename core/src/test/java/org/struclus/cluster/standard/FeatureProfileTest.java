package org.struclus.cluster.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.Model;
import org.struclus.cluster.Preset;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;

class FeatureProfileTest {
  private final Random random = new Random(34);

  @Test
  void membersPassTheBarAndAStrangerWithTheirCoreDoesNot() {
    LabelledGraph core = RandomGraphs.connected(random, 14, 6, 0);
    List<LabelledGraph> members =
        Stream.generate(() -> RandomGraphs.decorated(core, random, 4, 6)).limit(30).toList();
    StepInput data = new StepInput(members);
    Cluster cluster = new Cluster(List.of(core), FeatureProfile.of(data.items, data.workspace));
    LabelledGraph stranger = RandomGraphs.joined(core, RandomGraphs.connected(random, 60, 6, 0));

    Model.Assigner assigner = new Model(Preset.STANDARD, 0, true, List.of(cluster)).assigner();

    assertThat(members).noneMatch(member -> assigner.assign(member).isNoise());
    assertThat(assigner.assign(stranger).isNoise()).isTrue();
  }

  @Test
  void theScreenRulesOutMostClustersAndNoneThatWouldAdmit() {
    StepInput data = new StepInput(RandomGraphs.families(random, 100, 600));
    List<WorkingCluster> clusters = new ArrayList<>();
    for (int family = 0; family < 100; family++) {
      int first = family;
      List<DistinctGraph> members =
          IntStream.range(0, 1 + family % 4)
              .mapToObj(i -> data.input.item(first + 100 * i))
              .toList();
      clusters.add(new WorkingCluster(List.of(), FeatureProfile.of(members, data.workspace)));
    }
    ProfileScreen screen = new ProfileScreen(clusters);
    FeatureProfile.Probe probe = new FeatureProfile.Probe();
    int admitted = 0;
    int passed = 0;
    for (DistinctGraph item : data.items) {
      probe.load(item.features());
      for (int c = 0; c < clusters.size(); c++) {
        int[] profile = clusters.get(c).tieBreak();
        boolean admits = FeatureProfile.admits(profile, probe.similarity(profile));
        assertThat(screen.mayAdmit(c, probe) || !admits).isTrue();
        admitted += admits ? 1 : 0;
        passed += screen.mayAdmit(c, probe) ? 1 : 0;
      }
    }
    assertThat(admitted).isGreaterThan(200);
    assertThat(passed).isLessThan(data.items.size() * clusters.size() * 2 / 3);
  }
}
