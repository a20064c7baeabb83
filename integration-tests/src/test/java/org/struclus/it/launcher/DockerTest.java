package org.struclus.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.struclus.it.Harness;
import org.struclus.it.support.DocExamples;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.Subprocess;
import org.yaml.snakeyaml.Yaml;

/** What can be checked of docker/ without a Docker engine. The image is never built or run. */
class DockerTest {
  private static final Path FOLDER = DocExamples.ROOT.resolve("docker");

  private final Map<String, Map<String, Map<String, Object>>> compose;
  private final Map<String, Object> service;

  DockerTest() throws IOException {
    compose = new Yaml().load(Files.readString(FOLDER.resolve("compose.yaml")));
    service = compose.get("services").get("struclus");
  }

  @Test
  void theImageGetsTheJarOfThisBuild() throws IOException {
    Path context = FOLDER.resolve(map("build").get("context"));
    assertThat(context.resolve(map("build").get("dockerfile")).normalize())
        .isEqualTo(FOLDER.resolve("Dockerfile"));
    assertThat(instructions("COPY"))
        .containsExactly(
            context.normalize().relativize(Harness.JAR) + " /var/lib/neo4j/plugins/struclus.jar");
  }

  @Test
  void portsAreOnLoopbackAndTheDataIsInAVolume() {
    assertThat(list("ports")).isNotEmpty().allMatch(port -> port.startsWith("127.0.0.1:"));
    assertThat(list("volumes")).contains("data:/data");
    assertThat(compose.get("volumes")).containsKey("data");
  }

  @Test
  void thereIsNoDefaultPassword() throws IOException {
    assertThat(map("environment").get("NEO4J_AUTH"))
        .matches("neo4j/\\$\\{STRUCLUS_PASSWORD:\\?.*}");
    // The image starts only with no value, with "none" or with user/password.
    assertThat(imageVariables().get("NEO4J_AUTH"))
        .isNotEmpty()
        .isNotEqualTo("none")
        .doesNotContain("/");
  }

  @Test
  void everyVariableIsAValidSettingAndTelemetryIsOff() throws IOException {
    Map<String, String> settings = settings(7474);
    assertThat(Config.newBuilder().setRaw(settings).build().getDeclaredSettings().keySet())
        .containsAll(settings.keySet());
    assertThat(settings)
        .containsEntry("dbms.usage_report.enabled", "false")
        .containsEntry("client.allow_telemetry", "false")
        .containsEntry("server.bolt.telemetry.enabled", "false");
  }

  @Test
  @Tag("slow")
  void aRealServerTakesTheSettingsAndPassesTheHealthCheck(@TempDir Path directory)
      throws Exception {
    RealServer server = new RealServer(directory, "");
    Map<String, String> settings = settings(server.httpPort);
    settings.put("server.config.strict_validation.enabled", "true");
    try {
      assertThat(healthCheck(server)).as("before the start").isNotZero();

      start(server, settings);
      assertThat(healthCheck(server)).isZero();
      try (Driver driver = server.driver(server.password());
          Session session = driver.session()) {
        assertThat(session.run("RETURN struclus.version()").single().get(0).asString())
            .isEqualTo(System.getProperty("struclus.version"));
      }
      server.run("stop").succeeded();

      settings.put("server.unmanaged_extension_classes", "");
      start(server, settings);
      assertThat(healthCheck(server)).as("when the plugin serves nothing").isNotZero();
    } finally {
      server.run("stop");
    }
  }

  @Test
  @Tag("slow")
  void composeAcceptsItsFileButOnlyWithAPassword() throws Exception {
    List<String> config =
        new ArrayList<>(installed("docker compose version", "docker-compose --version"));
    config.addAll(List.of("--file", "compose.yaml", "config"));

    assertThat(
            Subprocess.run(FOLDER, Map.of("STRUCLUS_PASSWORD", "a b c d e"), config)
                .succeeded()
                .out())
        .contains("neo4j/a b c d e", "NEO4J_server_memory_heap_max__size");
    RealServer.Outcome refused = Subprocess.run(FOLDER, Map.of("STRUCLUS_PASSWORD", ""), config);
    assertThat(refused.exitCode()).isNotZero();
    assertThat(refused.err()).contains("8 characters or more");
  }

  @Test
  @Tag("slow")
  void aLinterAcceptsTheDockerfile() throws Exception {
    String linter = installed("dockerfile-utils --version").get(0);
    assertThat(Subprocess.run(FOLDER, linter, "lint", "Dockerfile").succeeded().out()).isBlank();
  }

  /**
   * Returns the first program that tells its version, without that last word, or skips the test.
   */
  private static List<String> installed(String... programs) throws Exception {
    for (String program : programs) {
      if (Subprocess.run(FOLDER, "sh", "-c", program).exitCode() == 0) {
        List<String> words = List.of(program.split(" ", -1));
        return words.subList(0, words.size() - 1);
      }
    }
    String reason = "Not checked, because none of these is installed: " + List.of(programs);
    System.err.println(reason);
    return abort(reason);
  }

  /** The launcher adds only what stands in for the container: folders, password and ports. */
  private static void start(RealServer server, Map<String, String> settings) throws Exception {
    List<String> lines = new ArrayList<>(List.of("# Written by struclus's DockerTest"));
    settings.forEach((key, value) -> lines.add(key + "=" + value));
    Path file = Files.createDirectories(server.home().resolve("conf")).resolve("neo4j.conf");
    Files.write(file, lines);
    server.run("start").succeeded();
    assertThat(Files.readAllLines(file)).containsAll(lines);
  }

  private static int healthCheck(RealServer server) throws Exception {
    String check = instructions("HEALTHCHECK").get(0).replace(":7474", ":" + server.httpPort);
    List<String> words = new Yaml().load(check.substring(check.indexOf('[')));
    return Subprocess.run(FOLDER, Map.of(), words).exitCode();
  }

  /** In a variable's name, the image reads _ as a dot and __ as an underscore. */
  private Map<String, String> settings(int httpPort) throws IOException {
    Map<String, String> variables = imageVariables();
    variables.putAll(map("environment"));
    variables.remove("NEO4J_AUTH");
    assertThat(variables.keySet()).allMatch(name -> name.startsWith("NEO4J_"));
    Map<String, String> settings = new TreeMap<>();
    variables.forEach(
        (name, value) ->
            settings.put(
                name.substring("NEO4J_".length()).replace('_', '.').replace("..", "_"),
                value.replaceAll("\\$\\{\\w+:-(.*?)}", "$1").replace(":7474", ":" + httpPort)));
    return settings;
  }

  private static Map<String, String> imageVariables() throws IOException {
    Map<String, String> variables = new TreeMap<>();
    for (String assignment : instructions("ENV")) {
      assertThat(assignment).as("one plain variable a line").matches("\\w+=[^\\s\"'$\\\\]+");
      String[] parts = assignment.split("=", 2);
      variables.put(parts[0], parts[1]);
    }
    return variables;
  }

  private static List<String> instructions(String keyword) throws IOException {
    Stream<String> lines =
        Files.readString(FOLDER.resolve("Dockerfile")).replace("\\\n", "").lines();
    return lines
        .filter(line -> line.startsWith(keyword + " "))
        .map(line -> line.substring(keyword.length()).strip())
        .toList();
  }

  @SuppressWarnings("unchecked")
  private Map<String, String> map(String key) {
    return (Map<String, String>) service.get(key);
  }

  @SuppressWarnings("unchecked")
  private List<String> list(String key) {
    return (List<String>) service.get(key);
  }
}
