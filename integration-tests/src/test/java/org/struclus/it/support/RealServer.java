package org.struclus.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;

/** A Neo4j server behind the {@code struclus} script, in a home of its own and on free ports. */
public final class RealServer {
  public record Outcome(int exitCode, String out, String err) {
    public Outcome succeeded() {
      assertThat(exitCode).as("%s%s", out, err).isZero();
      return this;
    }

    /** Checks that what went into the pipes has no colour code and no library's warning. */
    public Outcome plain() {
      assertThat(out + err).doesNotContain("\033", "WARN", "SLF4J", "log4j");
      return this;
    }
  }

  private static final Path SCRIPT = Path.of("../struclus").toAbsolutePath().normalize();

  /** Relative, with a space, and from a directory that is not the project's. */
  private static final String HOME = "my home";

  /** These make starts and stops quicker. */
  private static final String QUICK =
      """
      server.memory.pagecache.size=128m
      db.shutdown_transaction_end_timeout=1s
      db.tx_log.preallocate=false
      server.jvm.additional=-XX:TieredStopAtLevel=1
      server.jvm.additional=-XX:ReservedCodeCacheSize=128m
      %s=%s
      """
          .formatted(
              EmbeddedDefaults.PROMPT_STOP.getKey(), EmbeddedDefaults.PROMPT_STOP.getValue());

  public final int httpPort;
  public final int boltPort;
  private final Path directory;
  private final String givenPassword;

  /** An empty {@code givenPassword} lets the launcher generate one. */
  public RealServer(Path directory, String givenPassword) throws IOException {
    this.directory = directory;
    this.givenPassword = givenPassword;
    OtherPlugins.installIn(home().resolve("plugins"));
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket http = new ServerSocket(0, 1, loopback);
        ServerSocket bolt = new ServerSocket(0, 1, loopback)) {
      httpPort = http.getLocalPort();
      boltPort = bolt.getLocalPort();
    }
  }

  /** Writes the settings of a server that has not been started yet, after {@link #QUICK}. */
  public RealServer with(String settings) throws IOException {
    // The launcher takes only a file with its mark.
    Files.writeString(
        Files.createDirectories(home().resolve("conf")).resolve("neo4j.conf"),
        "# Written by struclus\n" + QUICK + settings);
    return this;
  }

  public Path home() {
    return directory.resolve(HOME);
  }

  public String address(String path) {
    return "http://127.0.0.1:" + httpPort + path;
  }

  public String password() throws IOException {
    return givenPassword.isEmpty()
        ? Files.readString(home().resolve("password")).strip()
        : givenPassword;
  }

  public Driver driver(String password) {
    return GraphDatabase.driver(
        "bolt://127.0.0.1:" + boltPort,
        AuthTokens.basic("neo4j", password),
        Config.builder().withLogging(Logging.none()).withTelemetryDisabled(true).build());
  }

  public Outcome run(String... arguments) throws IOException, InterruptedException {
    return runWith(givenPassword, "", arguments);
  }

  public Outcome runWith(String password, String input, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            SCRIPT.toString(),
            "--home=" + HOME,
            "--http-port=" + httpPort,
            "--bolt-port=" + boltPort);
    builder.command().addAll(List.of(arguments));
    builder.environment().put("STRUCLUS_NO_BUILD", "1");
    builder.environment().put("STRUCLUS_PASSWORD", password);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Path err = directory.resolve("err");
    Process process =
        builder
            .directory(directory.toFile())
            .redirectInput(Files.writeString(directory.resolve("in"), input).toFile())
            .redirectError(err.toFile())
            .start();
    // Reading a pipe to its end shows that the server does not hold it open, as in `demo | tee`.
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    Outcome outcome = new Outcome(process.exitValue(), out, Files.readString(err));
    return outcome.exitCode() == 0 ? outcome.plain() : outcome;
  }
}
