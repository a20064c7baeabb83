package org.struclus.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.RandomGraphs;

class ProfileTest {
  private final Random random = new Random(34);

  @Test
  void membersPassTheBarAndAStrangerWithTheirCoreDoesNot() {
    LabelledGraph core = RandomGraphs.connected(random, 14, 6, 0);
    List<LabelledGraph> members =
        Stream.generate(() -> RandomGraphs.decorated(core, random, 4, 6)).limit(30).toList();
    Data data = new Data(members);
    Cluster cluster = new Cluster(List.of(core), Profile.of(data.items, data.scratch));
    LabelledGraph stranger = RandomGraphs.joined(core, RandomGraphs.connected(random, 60, 6, 0));

    Model.Assigner assigner = Model.of(Data.STANDARD, List.of(cluster)).assigner();

    assertThat(members).noneMatch(member -> assigner.assign(member).isNoise());
    assertThat(assigner.assign(stranger).isNoise()).isTrue();
  }

  @Test
  void theScreenRulesOutMostClustersAndNoneThatWouldAdmit() {
    Data data = new Data(RandomGraphs.families(random, 100, 600));
    List<Cluster> clusters = new ArrayList<>();
    for (int family = 0; family < 100; family++) {
      int first = family;
      List<Item> members =
          IntStream.range(0, 1 + family % 4)
              .mapToObj(i -> data.input.item(first + 100 * i))
              .toList();
      clusters.add(new Cluster(List.of(), Profile.of(members, data.scratch)));
    }
    ProfileScreen screen = new ProfileScreen(clusters);
    Profile.Probe probe = new Profile.Probe();
    int admitted = 0;
    int passed = 0;
    for (Item item : data.items) {
      probe.load(item.features());
      for (int c = 0; c < clusters.size(); c++) {
        boolean admits = clusters.get(c).similarity(probe) != Profile.REFUSED;
        assertThat(screen.mayAdmit(c, probe) || !admits).isTrue();
        admitted += admits ? 1 : 0;
        passed += screen.mayAdmit(c, probe) ? 1 : 0;
      }
    }
    assertThat(admitted).isGreaterThan(200);
    assertThat(passed).isLessThan(data.items.size() * clusters.size() * 2 / 3);
  }
}
