package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.struclus.benchmarks.run.Subprocesses;
import org.struclus.benchmarks.run.Timing;

/** A real Neo4j server with the plugin, which {@code ./struclus} runs on free loopback ports. */
final class LocalServer {
  private static final Pattern PROCESS = Pattern.compile("as process (\\d+)");

  private final Path home;
  private final String password = UUID.randomUUID().toString();
  private final int httpPort;
  private final int boltPort;
  private final Driver driver;
  private long pid;

  /**
   * A call's result and cost.
   *
   * @param seconds as the client saw it
   * @param cpuSeconds of the whole server, with its compiler and its garbage collector
   */
  record Call(Record row, double seconds, double cpuSeconds) {}

  LocalServer(Path home) throws IOException {
    this.home = home;
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket http = new ServerSocket(0, 1, loopback);
        ServerSocket bolt = new ServerSocket(0, 1, loopback)) {
      httpPort = http.getLocalPort();
      boltPort = bolt.getLocalPort();
    }
    driver =
        GraphDatabase.driver(
            "bolt://127.0.0.1:" + boltPort,
            AuthTokens.basic("neo4j", password),
            Config.builder().withLogging(Logging.none()).withTelemetryDisabled(true).build());
  }

  void start(String heap, int threads) throws IOException, InterruptedException {
    Files.write(
        Files.createDirectories(home.resolve("conf")).resolve("neo4j.conf"),
        List.of(
            "# Written by struclus for its speed benchmark.",
            "server.memory.heap.initial_size=" + heap,
            "server.memory.heap.max_size=" + heap,
            "server.memory.pagecache.size=512m",
            "server.jvm.additional=" + LiveHeap.JVM_OPTION,
            "dbms.struclus.threads=" + threads));
    launcher("start");
    String status = launcher("status");
    Matcher process = PROCESS.matcher(status);
    if (!process.find()) {
      throw new IOException("The launcher names no process: " + status);
    }
    pid = Long.parseLong(process.group(1));
  }

  void stop() throws IOException, InterruptedException {
    driver.close();
    launcher("stop");
  }

  Path importFolder() {
    return home.resolve("import");
  }

  LiveHeap heap() {
    return new LiveHeap(pid);
  }

  List<Record> rows(String query, Map<String, Object> parameters) {
    try (Session session = driver.session()) {
      return session.run(query, parameters).list();
    }
  }

  /** Times {@code struclus.cluster.stats}. */
  Call cluster(Map<String, Object> config) {
    return timed("CALL struclus.cluster.stats($config)", Map.of("config", config));
  }

  /** Times a query that returns one row. */
  Call timed(String query, Map<String, Object> parameters) {
    Duration cpu = cpuTime();
    long start = System.nanoTime();
    Record row = rows(query, parameters).get(0);
    return new Call(row, Timing.secondsSince(start), cpuTime().minus(cpu).toMillis() / 1e3);
  }

  private Duration cpuTime() {
    return ProcessHandle.of(pid).flatMap(server -> server.info().totalCpuDuration()).orElseThrow();
  }

  private String launcher(String command) throws IOException, InterruptedException {
    ProcessBuilder launcher =
        new ProcessBuilder(
            Subprocesses.root().resolve("struclus").toString(),
            "--home=" + home,
            "--http-port=" + httpPort,
            "--bolt-port=" + boltPort,
            command);
    launcher.environment().put("STRUCLUS_NO_BUILD", "1");
    launcher.environment().put("STRUCLUS_PASSWORD", password);
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Subprocesses.output(launcher);
  }
}
