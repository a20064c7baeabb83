package org.struclus.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.Hierarchy;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.report.ReportSource.Structure;
import org.struclus.work.Workers;

/** Builds pages straight from a run on two series and a stray, and compares them with the input. */
class InMemoryPageTest {
  private static final String HIGHLIGHT = "#fd8";
  private static final List<String> GROUPS =
      List.of("C", "CC", "F", "Cl", "Br", "O", "N", "OC", "C#N", "C(F)(F)F", "C(C)C", "SC");
  // Each structure is there twice, so that ties have to be broken.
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
  void eachSeriesHasARowWithItsCoreAndItsSpread() {
    Document page = page(Map.of("property", "activity"));
    assertThat(page.select("#summary dd").eachText()).startsWith("49", "2", "98%", "1");
    assertThat(page.expectFirst(".origin").text()).matches("StruClus \\d+\\.\\d+\\.\\d+.*");
    assertThat(page.select("#clusters .box title").eachText())
        .containsExactly(
            "24 values: 101 to 112, quartiles 103.8 and 109.3, median 106.5",
            "24 values: 1 to 12, quartiles 3.75 and 9.25, median 6.5");
    Element weaker = page.expectFirst("[data-rank=2]");
    assertThat(weaker.expectFirst(".name").text()).contains("quinazoline");
    assertThat(weaker.attr("data-rings")).contains("quinazoline");
    assertThat(weaker.select(".representative svg")).isNotEmpty();
    assertThat(page.select("#activity circle")).hasSize(2);
    assertThat(page.select("#left-out")).isEmpty();
  }

  @Test
  void everyMemberIsDrawnWithItsOwnGroupAndValue() throws IOException {
    JsonNode data = data(page(Map.of("property", "activity")));
    JsonNode quinazolines = data.get(2);
    assertThat(quinazolines.get("members")).hasSize(24);
    assertThat(quinazolines.get("positions").toString()).isEqualTo("[\"R1\"]");
    assertThat(quinazolines.get("groups")).hasSameSizeAs(GROUPS);
    for (int i = 0; i < 24; i++) {
      JsonNode member = quinazolines.get("members").get(i);
      int made = Integer.parseInt(member.get(0).asText().replaceAll("\\D", ""));
      String group =
          quinazolines.get("groups").get(quinazolines.at("/table/" + i + "/1").asInt()).asText();
      assertThat(member.get(2).asInt()).isEqualTo(made + 1).isEqualTo(12 - i / 2);
      assertThat(Smiles.sameStructure(group.replace("[*:1]", "[Si]"), "[Si]" + GROUPS.get(made)))
          .as(group)
          .isTrue();
    }
    List<String> pictures = pictures(quinazolines);
    assertThat(pictures).hasSize(24 + 1 + GROUPS.size()).allMatch(svg -> svg.startsWith("<svg"));
    assertThat(pictures.subList(0, 24)).allMatch(svg -> svg.contains(HIGHLIGHT));
    assertThat(pictures.get(24)).contains(">R1<").doesNotContain(HIGHLIGHT);
    assertThat(quinazolines.at("/cliffs/0/3").asText()).isEqualTo("11 better");
    assertThat(data.at("/3/members/0/1").asText()).isEqualTo("<b>stray</b>");
  }

  @Test
  void theOrderOfTheInputDoesNotShow() {
    List<Compound> shuffled = new ArrayList<>(COMPOUNDS);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(html(cluster(shuffled), Map.of())).isEqualTo(html(SOURCE, Map.of()));
  }

  @Test
  void theOrderOfTheAtomsShowsOnlyInTheSmiles() throws CDKException {
    List<Compound> respelled = new ArrayList<>();
    for (Compound it : COMPOUNDS) {
      IAtomContainer atoms =
          new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(it.smiles);
      respelled.add(
          new Compound(it.id, it.name, SmilesGenerator.unique().create(atoms), it.properties));
    }
    String page = html(cluster(respelled), Map.of());
    assertThat(page).isNotEqualTo(html(SOURCE, Map.of()));
    for (int i = 0; i < COMPOUNDS.size(); i++) {
      page = page.replace('"' + respelled.get(i).smiles + '"', '"' + COMPOUNDS.get(i).smiles + '"');
    }
    assertThat(page).isEqualTo(html(SOURCE, Map.of()));
  }

  @Test
  void theNoteNamesTheLimitThatCutAClusterShort() throws IOException {
    assertThat(page(Map.of("members", 5)).expectFirst("#left-out").text())
        .contains("raise --members");
    assertThat(page(Map.of("maxMolecules", 10)).expectFirst("#left-out").text())
        .doesNotContain("--members");
  }

  @Test
  void aSmallPageDrawsTheBestMembersOfTheBestCluster() throws IOException {
    Document page = page(Map.of("property", "activity", "maxMolecules", 10, "maxRows", 0));
    assertThat(page.select("#clusters tbody bdi").eachText()).containsExactly("penicillin-a11");
    assertThat(data(page).findValuesAsText("drawn")).containsExactly("9", "0", "1");
    assertThat(page.expectFirst("#left-out").text())
        .contains("10 of the 49", "--max-molecules", "1 smaller cluster, with 24 molecules");
    assertThat(page.expectFirst("#property").text()).contains("from 1 to 112", "of all is 56.5");
  }

  @Test
  void theUserChoosesWhichPropertiesLeaveTheDatabase() {
    assertThat(html(SOURCE, Map.of())).contains("\"outcome\"", "\"IC50\"", "\"n.d.\"");
    assertThat(html(SOURCE, Map.of("properties", List.of("outcome"))))
        .contains("\"outcome\"")
        .doesNotContain("\"IC50\"", "\"n.d.\"");
    assertThat(page(Map.of("properties", List.of("name", "outcom"))).select("#left-out").text())
        .endsWith("shown: outcom.");
  }

  @Test
  void aSeriesOfBoundsWithOnePotentMemberComesLast() {
    Document page = page(Map.of("property", "IC50", "active", 5));
    Element weak = page.expectFirst("tr:contains(quinazoline)");
    assertThat(weak.attr("data-rank")).isEqualTo("2");
    assertThat(weak.attr("data-median")).isEqualTo(">99.5");
    assertThat(weak.text()).contains("0.01 to >99.5, n = 22", "2 of 22 active", "2 unreadable");
    assertThat(page.expectFirst("#property").text())
        .contains("lower is better", "logarithmic", "at most 5", "26 of 46 active", "such as n.d.");
  }

  @Test
  void classesGiveHitRatesAndNoBoxPlots() {
    Document page = page(Map.of("property", "outcome", "active", "CA", "maxClusters", 1));
    assertThat(page.select(".box")).isEmpty();
    assertThat(page.select("[data-rank=1] .verdict").text())
        .isEqualTo("24 of 24 active, q < 0.001");
    assertThat(page.select("[data-rank=2] .verdict").text()).startsWith("0 of 24 active");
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
    return new InMemorySource(run, clustering, Hierarchy.of(graphs, clustering), compounds);
  }

  private static Document page(Map<String, ?> config) {
    return Jsoup.parse(html(SOURCE, config));
  }

  private static JsonNode data(Document page) throws IOException {
    return new ObjectMapper().readTree(page.expectFirst("#data").data());
  }

  private static List<String> pictures(JsonNode group) throws IOException {
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(group.get("pictures").binaryValue()))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  private static String html(ReportSource source, Map<String, ?> config) {
    ReportContents contents = new ReportPlan(source, ReportConfig.of(config)).read(() -> {});
    return new ReportPage(contents, Workers.onCallingThread()).html();
  }
}
