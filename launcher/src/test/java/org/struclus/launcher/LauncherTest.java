package org.struclus.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.launcher.local.TemporaryFolder;
import org.struclus.launcher.neo4j.Checkout;
import org.struclus.launcher.neo4j.Neo4jConf;
import org.struclus.launcher.neo4j.Neo4jJars;
import org.struclus.launcher.neo4j.Password;
import org.struclus.launcher.neo4j.PidFile;
import org.struclus.launcher.neo4j.Ports;
import org.struclus.launcher.neo4j.ServerHome;

/** What the launcher does short of running Neo4j. A sleeping process stands in for a server. */
class LauncherTest {
  private static final Neo4jJars NEO4J_5 = new Neo4jJars("", 5);

  @TempDir Path root;
  private final StringWriter output = new StringWriter();
  private ServerHome home;
  private Ports ports;
  private Process sleeper;

  @BeforeEach
  void prepare() throws IOException {
    home = new ServerHome(root.resolve(".struclus"));
    home.create();
    try (ServerSocket http = listen(0);
        ServerSocket bolt = listen(0)) {
      ports = new Ports(http.getLocalPort(), bolt.getLocalPort());
    }
    sleeper = new ProcessBuilder("sleep", "600").start();
  }

  @AfterEach
  void endSleeper() {
    sleeper.destroyForcibly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--http-port", "--bolt-port"})
  void aPortInUseIsNamedWithItsOption(String option) throws IOException {
    try (ServerSocket taken = listen(option.contains("http") ? ports.http() : ports.bolt())) {
      assertThat(start("")).isEqualTo(1);
      assertThat(output.toString()).contains("port " + taken.getLocalPort(), option);
    }
    assertThat(home.passwordFile()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"0,1,--http-port must be", "1,65536,--bolt-port must be", "9,9,are both 9"})
  void impossiblePortsAreRefused(String http, String bolt, String message) {
    assertThat(run("", "start", "--http-port", http, "--bolt-port", bolt)).isEqualTo(1);
    assertThat(output.toString()).contains(message);
  }

  @Test
  void aShortPasswordIsRefusedWithoutBeingShown() {
    assertThat(start("qzqzqzq")).isEqualTo(1);
    assertThat(output.toString())
        .contains("STRUCLUS_PASSWORD has 7 characters", "at least 8")
        .doesNotContain("qzqzqzq");
  }

  @Test
  void aGeneratedPasswordIsPrivateAndStays() throws IOException {
    String password = Password.of(home, null).text();
    assertThat(Password.of(home, "").display()).isEqualTo(password).hasSize(20);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.passwordFile())))
        .isEqualTo("rw-------");
  }

  @Test
  void aStoreWithAnUnsavedPasswordAsksForIt() throws IOException {
    Files.createFile(
        Files.createDirectories(home.directory().resolve("data/dbms")).resolve("auth.ini"));
    assertThat(start("")).isEqualTo(1);
    assertThat(output.toString()).contains("not saved there", "STRUCLUS_PASSWORD");
  }

  @Test
  void anotherInstallationIsLeftAlone() throws IOException {
    Files.writeString(home.settingsFile(), "db.logs.query.enabled=OFF");
    assertThat(start("")).isEqualTo(1);
    assertThat(output.toString()).contains("was not written by struclus");
    assertThat(home.settingsFile()).hasContent("db.logs.query.enabled=OFF");
  }

  @Test
  void theUsersSettingsStayButCannotOpenTheServer() throws IOException {
    Neo4jConf.write(home, Ports.DEFAULT, NEO4J_5);
    Files.writeString(
        home.settingsFile(),
        Files.readString(home.settingsFile())
            + "server.memory.heap.max_size = 3g\ndbms.security.auth_enabled=false\n");
    assertThat(Neo4jConf.write(home, ports, NEO4J_5).jvmOptions()).containsExactly("-Xmx3g");
    assertThat(Files.readAllLines(home.settingsFile()))
        .contains("server.http.listen_address=127.0.0.1:" + ports.http())
        .contains("dbms.security.auth_enabled=true", "server.memory.heap.max_size = 3g")
        .doesNotContain("dbms.security.auth_enabled=false")
        .doesNotContain("server.http.listen_address=127.0.0.1:7474")
        .doesNotHaveDuplicates();
  }

  @Test
  void neo4j2026IsKeptOffTheNetworkFromItsFirstStart() throws IOException {
    Path list = home.runFile("classpath.txt");
    Files.writeString(list, "/a b/neo4j-kernel-api-5.0.jar:/a b/neo4j-kernel-2026.08.1.jar\n");
    List<String> off =
        List.of("server.fleet_discovery.enabled=false", "dbms.fleet_manager.enabled=false");

    Neo4jConf.write(home, ports, Neo4jJars.listedIn(list));
    assertThat(Files.readAllLines(home.settingsFile())).containsAll(off);
    Neo4jConf.writeForTools(home, Neo4jJars.listedIn(list));
    assertThat(Files.readAllLines(home.settingsFile())).containsAll(off);

    Files.writeString(list, "/lib/*");
    assertThatThrownBy(() -> Neo4jJars.listedIn(list))
        .hasMessageContaining("STRUCLUS_NEO4J_CLASSPATH");
  }

  @Test
  void theGuideFollowsThePortUntilTheUserSetsALoginCommand() throws IOException {
    Neo4jConf.write(home, Ports.DEFAULT, NEO4J_5);
    Neo4jConf.write(home, ports, NEO4J_5);
    assertThat(Files.readAllLines(home.settingsFile()))
        .filteredOn(line -> line.startsWith("browser.post_connect_cmd"))
        .singleElement()
        .asString()
        .endsWith("guide http://127.0.0.1:" + ports.http() + "/struclus/guide.html");
    Files.writeString(
        home.settingsFile(), Files.readString(home.settingsFile()) + "browser.post_connect_cmd=\n");
    Neo4jConf.write(home, ports, NEO4J_5);
    String once = Files.readString(home.settingsFile());
    Neo4jConf.write(home, ports, NEO4J_5);
    assertThat(home.settingsFile()).hasContent(once);
    assertThat(once.lines())
        .filteredOn(line -> line.startsWith("browser.post_connect_cmd"))
        .containsExactly("browser.post_connect_cmd=");
  }

  @Test
  void stopEndsTheProcessThatWasStarted() throws Exception {
    new PidFile(sleeper.pid(), sleeperStart(), ports).write(home);
    assertThat(run("", "status")).isZero();
    assertThat(run("", "stop")).isZero();
    assertThat(sleeper.waitFor()).as("ended by SIGTERM").isEqualTo(143);
    assertThat(run("", "status")).isEqualTo(3);
  }

  @Test
  void stopSparesAnotherProcessWithTheSameId() throws IOException {
    new PidFile(sleeper.pid(), sleeperStart().minusSeconds(1), ports).write(home);
    assertThat(run("", "stop")).isZero();
    assertThat(sleeper.isAlive()).isTrue();
    assertThat(output.toString()).contains("stale pid file", "not running");
    assertThat(home.pidFile()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12", "a b c d", "-1 2020-01-01T00:00:00Z 0 0"})
  void aDamagedPidFileIsStale(String content) throws IOException {
    Files.writeString(home.pidFile(), content);
    assertThat(run("", "status")).isEqualTo(3);
    assertThat(output.toString()).contains("stale pid file");
  }

  @Test
  void aRunningServerIsNotMovedToOtherPorts() throws IOException {
    new PidFile(sleeper.pid(), sleeperStart(), new Ports(ports.bolt(), ports.http())).write(home);
    assertThat(start("")).isEqualTo(1);
    assertThat(output.toString()).contains("already runs on ports", "./struclus stop");
  }

  @Test
  void theShellSaysHowToStartTheServer() {
    Path other = root.resolve("it's here");
    assertThat(run("", "--home", other.toString(), "shell", "RETURN 1")).isEqualTo(1);
    assertThat(output.toString()).contains("./struclus start --home '" + root + "/it'\\''s here'");
    assertThat(other).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"import", "bulk-import"})
  void aMissingFileIsRefusedBeforeAnythingIsMade(String command) {
    Path other = root.resolve("other");
    assertThat(run("", command, "--home=" + other, root + "/none.smi")).isEqualTo(1);
    assertThat(output.toString()).contains("there is no file or folder " + root + "/none.smi");
    assertThat(other).doesNotExist();
  }

  @Test
  void aStoreIsKeptUnlessAskedAndAlsoWhenTheFileFails() throws IOException {
    Path store = Files.createDirectories(home.directory().resolve("data/databases/neo4j"));
    Path content = Files.writeString(store.resolve("neostore"), "precious");
    String file = Files.writeString(root.resolve("a.smi"), "CCO a\nC1CC b\nCCN c\n").toString();

    assertThat(run("", "bulk-import", file)).isEqualTo(1);
    assertThat(output.toString()).contains("already has a store", "--overwrite");
    assertThat(run("", "bulk-import", file, "--overwrite", "--fail-on-error")).isEqualTo(1);
    assertThat(output.toString()).contains("record 2", "Nothing was stored");
    new PidFile(sleeper.pid(), sleeperStart(), ports).write(home);
    assertThat(run("", "bulk-import", file, "--overwrite")).isEqualTo(1);
    assertThat(output.toString()).contains("Neo4j is using the store");

    assertThat(content).hasContent("precious");
    assertThat(home.directory().resolve("data").toFile().list()).containsExactly("databases");
  }

  @Test
  void aScratchFolderGoesAndTakesOnlyDeadLaunchersLeftoversWithIt() throws Exception {
    Path folder = home.importFolder();
    Path inUse = Files.createDirectory(folder.resolve(".struclus-" + sleeper.pid() + "-1"));
    Path users = Files.createFile(folder.resolve(".struclus-notes"));
    try (TemporaryFolder scratch = new TemporaryFolder(folder)) {
      Files.createLink(scratch.folder().resolve("link"), users);
    }
    assertThat(folder.toFile().listFiles()).containsOnly(inUse.toFile(), users.toFile());
    sleeper.destroyForcibly().waitFor();
    new TemporaryFolder(folder).close();
    assertThat(folder.toFile().listFiles()).containsOnly(users.toFile());
  }

  private Instant sleeperStart() {
    return sleeper.info().startInstant().orElseThrow();
  }

  private int start(String password) {
    return run(password, "start", "--http-port=" + ports.http(), "--bolt-port=" + ports.bolt());
  }

  private int run(String password, String... arguments) {
    return new Launcher(new Checkout(root, root.resolve("plugin.jar"), "./struclus"), password)
        .commandLine()
        .setOut(new PrintWriter(output, true))
        .setErr(new PrintWriter(output, true))
        .execute(arguments);
  }

  private static ServerSocket listen(int port) throws IOException {
    return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
  }
}
