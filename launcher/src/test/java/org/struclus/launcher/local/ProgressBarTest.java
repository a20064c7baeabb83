package org.struclus.launcher.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.struclus.launcher.importing.OnlineImport;

class ProgressBarTest {
  private final StringWriter output = new StringWriter();
  private final PrintWriter out = new PrintWriter(output, true);

  @Test
  void theProceduresStatusGivesTheShareIfItHasOne() {
    assertThat(OnlineImport.parse("imported 50 of 200 bytes (25%), 7 records"))
        .isEqualTo(new ProgressBar.State(0.25, "7 records"));
    assertThat(OnlineImport.parse("imported 7 records"))
        .isEqualTo(new ProgressBar.State(Double.NaN, "7 records"));
    assertThat(OnlineImport.parse("")).isEqualTo(ProgressBar.State.UNKNOWN);
  }

  @Test
  void aLogGetsAPlainLineEveryFiveSeconds() {
    try (ProgressBar progress = new ProgressBar(out, false, "Reading")) {
      for (int second = 0; second < 12; second++) {
        progress.show(new ProgressBar.State(second / 20.0, second + " records"), second);
      }
      progress.show(ProgressBar.State.UNKNOWN, 65);
    }
    assertThat(output.toString())
        .isEqualTo("Reading\n  25%  0:05  5 records\n  50%  0:10  10 records\n  1:05\n");
  }

  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndErased() {
    ProgressBar progress = new ProgressBar(out, true, "Reading");
    progress.show(new ProgressBar.State(0.5, "7 records"), 1);
    progress.show(new ProgressBar.State(1.2, ""), 2);
    for (int frame = 0; frame < 100; frame++) {
      progress.show(ProgressBar.State.UNKNOWN, 3);
    }
    progress.close();
    assertThat(progress.show(ProgressBar.State.UNKNOWN, 4)).isFalse();
    assertThat(output.toString())
        .contains("[############            ] Reading  50%  0:01  7 records")
        .contains("[########################] Reading  100%  0:02")
        .contains("[####                    ] Reading  0:03", "[                    ####]")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
  }
}
