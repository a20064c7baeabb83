package org.struclus.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Exemplars;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.report.ReportSource.Structure;
import org.struclus.work.Workers;

/** Builds pages straight from a run on two series and a stray, and compares them with the input. */
class InMemoryPageTest {
  private static final List<String> GROUPS =
      List.of("C", "CC", "F", "Cl", "Br", "O", "N", "OC", "C#N", "C(F)(F)F", "C(C)C", "SC");
  // Each structure is there twice, so that an exemplar has to be chosen among copies.
  private static final List<Compound> COMPOUNDS =
      Stream.of(
              series("quinazoline-a", "COc1cc2ncnc(Nc3cccc(%s)c3)c2cc1OC", 1),
              series("quinazoline-b", "COc1cc2ncnc(Nc3cccc(%s)c3)c2cc1OC", 1),
              series("penicillin-a", "CC1(C)SC2C(NC(=O)C%s)C(=O)N2C1C(=O)O", 101),
              series("penicillin-b", "CC1(C)SC2C(NC(=O)C%s)C(=O)N2C1C(=O)O", 101),
              List.of(new Compound("stray", "<b>stray</b>", "FS(F)(F)(F)(F)F", Map.of())))
          .flatMap(List::stream)
          .toList();
  private static final ReportSource SOURCE = cluster(COMPOUNDS);

  private record Compound(String id, String name, String smiles, Map<String, Object> properties)
      implements ReportSource.Member {
    @Override
    public String key() {
      return id;
    }

    @Override
    public Object property(String key) {
      return properties.get(key);
    }

    @Override
    public Structure structure() {
      return new Structure(Standardization.DEFAULT.graph(smiles), Smiles.parse(smiles), smiles);
    }
  }

  @Test
  void neo4jIsNotOnTheClassPath() {
    assertThat(Stream.of("org/neo4j/graphdb/Node.class", "org/neo4j/driver/Driver.class"))
        .allMatch(name -> getClass().getClassLoader().getResource(name) == null);
  }

  @Test
  void eachSeriesHasACardWithItsMembersAndItsSpread() {
    Document page = Jsoup.parse(html(SOURCE, Map.of("property", "activity")));
    assertThat(page.select("#summary dd").eachText()).startsWith("49", "2", "98%", "1");
    assertThat(page.expectFirst(".origin").text()).matches("StruClus \\d+\\.\\d+\\.\\d+.*");
    Map.of(
            "quinazoline", "24 values: 1 to 12, quartiles 3.75 and 9.25, median 6.5",
            "penicillin", "24 values: 101 to 112, quartiles 103.8 and 109.3, median 106.5")
        .forEach(
            (series, spread) -> {
              Element card = page.expectFirst("#cards article:contains(" + series + ")");
              assertThat(card.expectFirst(".names").text().split(", ", -1))
                  .containsExactlyInAnyOrderElementsOf(
                      COMPOUNDS.stream()
                          .map(Compound::id)
                          .filter(id -> id.startsWith(series))
                          .toList());
              assertThat(card.expectFirst(".box title").text()).isEqualTo(spread);
              assertThat(card.select(".representative svg")).isNotEmpty();
              assertThat(card.select(".member svg")).hasSize(4);
              assertThat(card.select(".member bdi").eachText())
                  .allMatch(name -> name.startsWith(series + "-a"));
            });
    assertThat(page.select("#noise .member bdi").eachText()).containsExactly("<b>stray</b>");
  }

  @Test
  void theOrderOfTheInputDoesNotShow() {
    List<Compound> shuffled = new ArrayList<>(COMPOUNDS);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(html(cluster(shuffled), Map.of())).isEqualTo(html(SOURCE, Map.of()));
  }

  @Test
  void aClusterThatIsLeftOutStillCountsInTheSpreadOfAll() {
    Document page =
        Jsoup.parse(html(SOURCE, Map.of("property", "activity", "maxClusters", 1, "maxRows", 0)));
    assertThat(page.select("#cards article")).hasSize(1);
    assertThat(page.expectFirst("#left-out").text())
        .contains("1 smaller cluster, with 24 molecules");
    assertThat(page.expectFirst("#property").text()).contains("from 1 to 112", "of all, 56.5");
  }

  @Test
  void aSeriesOfBoundsWithOnePotentMemberComesLast() {
    Document page = Jsoup.parse(html(SOURCE, Map.of("property", "IC50", "active", 5)));
    Element weak = page.expectFirst("#cards article:contains(quinazoline)");
    assertThat(weak.attr("data-rank")).isEqualTo("1");
    assertThat(Double.parseDouble(weak.attr("data-median"))).isGreaterThan(99.5);
    assertThat(weak.expectFirst(".spread").text())
        .contains("median >99.5", "0.01 to >99.5, n = 22", "2 of 22 active", "2 unreadable");
    assertThat(page.expectFirst("#property").text())
        .contains("lower is better", "logarithmic", "at most 5", "26 of 46 active", "such as n.d.");
  }

  @Test
  void classesGiveHitRatesAndNoBoxPlots() {
    Document page =
        Jsoup.parse(html(SOURCE, Map.of("property", "outcome", "active", "CA", "maxClusters", 1)));
    assertThat(page.select(".box")).isEmpty();
    assertThat(page.select("[data-rank=0] .verdict").text())
        .isEqualTo("24 of 24 active, q < 0.001");
    assertThat(page.select("[data-rank=1] .verdict").text()).startsWith("0 of 24 active");
  }

  @Test
  void aMisspeltPropertyIsRefusedWithTheRightOne() {
    assertThatThrownBy(() -> html(SOURCE, Map.of("property", "activty")))
        .hasMessageContaining("Did you mean 'activity'?");
  }

  private static List<Compound> series(String name, String scaffold, int firstActivity) {
    List<Compound> series = new ArrayList<>();
    for (int i = 0; i < GROUPS.size(); i++) {
      series.add(
          new Compound(
              name + i,
              null,
              scaffold.formatted(GROUPS.get(i)),
              Map.of(
                  "activity",
                  firstActivity + i,
                  "outcome",
                  firstActivity > 1 ? "CA" : "CI",
                  "IC50",
                  firstActivity > 1
                      ? (Object) 2.0
                      : i == 0 ? "0.01" : i == 1 ? "n.d." : "> 99.5")));
    }
    return series;
  }

  private static ReportSource cluster(List<Compound> compounds) {
    List<LabelledGraph> graphs =
        compounds.stream().map(compound -> Standardization.DEFAULT.graph(compound.smiles)).toList();
    Clustering clustering = StruClus.cluster(graphs, Parameters.of(Preset.STANDARD));
    RunFacts run =
        new RunFacts(
            "two series",
            null,
            null,
            clustering.coverage(),
            0,
            Map.of(),
            new MoleculeLabelling(Standardization.DEFAULT),
            clustering.model().ringMarks());
    int[] exemplars =
        Exemplars.of(clustering, graphs, compounds, Comparator.comparing(Compound::id));
    return new InMemorySource(run, clustering, compounds, exemplars);
  }

  private static String html(ReportSource source, Map<String, ?> config) {
    ReportContents contents = new ReportPlan(source, ReportConfig.of(config)).read(() -> {});
    return new ReportPage(contents, Workers.onCallingThread()).html();
  }
}
