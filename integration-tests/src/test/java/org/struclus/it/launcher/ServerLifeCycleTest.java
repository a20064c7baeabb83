package org.struclus.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.struclus.it.support.RealServer;

/** One story rather than several tests, because each start of a real server takes seconds. */
class ServerLifeCycleTest {
  /** With all that a shell, an argument file or Neo4j's admin tool could take for syntax. */
  private static final String PASSWORD = "@-it's \"#1\" \\n $HOME";

  @Test
  void startsWithTheGivenPasswordStopsAndExplainsAFailedStart(@TempDir Path directory)
      throws Exception {
    RealServer server = new RealServer(directory, PASSWORD).with("");
    try {
      assertThat(server.run("start").succeeded().out())
          .contains("StruClus " + System.getProperty("struclus.version"))
          .doesNotContain(PASSWORD);
      try (Driver driver = server.driver(PASSWORD)) {
        driver.verifyConnectivity();
      }
      assertThat(server.home().resolve("password")).doesNotExist();
      assertThat(server.home().resolve("run/admin.args")).doesNotExist();
      assertThat(server.run("status").succeeded().out()).contains(":" + server.boltPort);

      assertThat(server.run("stop").succeeded().out()).contains("has stopped");
      assertThat(server.home().resolve("logs/console.log")).content().contains("Stopped.");
      assertThat(server.run("status").exitCode()).isEqualTo(3);

      Files.writeString(
          server.home().resolve("conf/neo4j.conf"),
          "no.such.setting=1\n",
          StandardOpenOption.APPEND);
      RealServer.Outcome failed = server.run("start");
      assertThat(failed.exitCode()).isEqualTo(1);
      assertThat(failed.err()).contains("failed to start", "no.such.setting", "console.log");
    } finally {
      server.run("stop");
    }
  }
}
