package org.struclus.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.RunningDemo;

/** {@code ./struclus report} after the demo. */
@ExtendWith(RunningDemo.Shared.class)
class ReportCommandLineTest {
  @Test
  void theOnlyClusteringIsWrittenToAFileOfItsName(RunningDemo demo) throws Exception {
    String printed =
        demo.server()
            .run("report", "--cluster-ids=2,0", "--members=3", "--properties")
            .succeeded()
            .out();
    Path file = Path.of(printed.strip());
    Document page = Jsoup.parse(file);
    assertThat(file).hasFileName("demo-report.html");
    assertThat(page.title()).isEqualTo("demo · StruClus report");
    assertThat(PageGroup.drawnClusters(page)).containsExactly(0L, 2L);
    assertThat(PageGroup.of(page, 2).drawings()).hasSize(3);
    assertThat(page.expectFirst("#map-data").data()).contains("\"kind\":\"core\"");
    assertThat(page.expectFirst("#data").data()).contains("\"columns\":[]");
  }

  @Test
  void theActiveClassesReachThePage(RunningDemo demo) throws Exception {
    String printed =
        demo.server()
            .run(
                "report",
                "--name=demo",
                "--property=family",
                "--active=benzodiazepine,none",
                "--better=higher",
                "--max-clusters=0",
                "--output=classes.html")
            .succeeded()
            .out();
    assertThat(Jsoup.parse(Path.of(printed.strip())).expectFirst("#property").text())
        .contains("Active means benzodiazepine or none");
  }

  @Test
  void aFailureGivesTheProceduresReasonAndWritesNothing(RunningDemo demo) throws Exception {
    RealServer.Outcome failed =
        demo.server().run("report", "--name=demo", "--property=family", "--output=failed.html");
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err()).contains("struclus: No member of the clustering 'demo' has a number");
    assertThat(demo.server().home().resolveSibling("failed.html")).doesNotExist();
  }
}
