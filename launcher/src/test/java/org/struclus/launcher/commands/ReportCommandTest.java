package org.struclus.launcher.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @Test
  void everyClusteringGetsAPlainFileNameOfItsOwn() {
    assertThat(ReportCommand.fileName("assay-12")).isEqualTo("assay-12-report.html");
    assertThat(
            Stream.of("../up", "/root", "-rf", "青霉素", "阿司匹", "a b", "a_b", "x".repeat(300))
                .map(ReportCommand::fileName))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("\\w[\\w-]{1,120}\\.html"));
  }

  @Test
  void anOutputThatCannotBeWrittenIsRefusedBeforeTheWork(@TempDir Path folder) {
    ReportCommand command = new ReportCommand();
    command.output = folder;
    assertThatThrownBy(command::check).hasMessageContaining("is a folder");
    command.output = folder.resolve("missing/page.html");
    assertThatThrownBy(command::check).hasMessageContaining("there is no folder");
  }
}
