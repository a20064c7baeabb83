package org.struclus.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.awaitility.core.ConditionFactory;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** A {@link RealServer} that a test queries over Bolt, looks into, stops and kills. */
public final class LiveServer implements CypherDatabase {
  public static final int THREADS = 2;

  public static final String PASSWORD = "only for this test";
  private static final String SETTINGS =
      """
      dbms.struclus.threads=%d
      server.memory.heap.max_size=1g
      server.jvm.additional=-XX:+UseParallelGC
      """
          .formatted(THREADS);

  private final RealServer server;
  private Driver driver;
  private ProcessHandle process;

  public LiveServer(Path directory) throws IOException {
    this(directory, SETTINGS);
  }

  public LiveServer(Path directory, String settings) throws IOException {
    server = new RealServer(directory, PASSWORD).with(settings);
  }

  public static ConditionFactory patiently() {
    return await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofMinutes(3));
  }

  public Path home() {
    return server.home();
  }

  public String address() {
    return "bolt://127.0.0.1:" + server.boltPort;
  }

  /** Starts the server, unless it runs. */
  public void start() throws IOException, InterruptedException {
    if (driver == null) {
      server.run("start").succeeded();
      String pid = Files.readString(home().resolve("run/server.pid")).split(" ", -1)[0];
      process = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
      driver = server.driver(PASSWORD);
    }
  }

  /** Sends SIGKILL, and returns when the process has ended. */
  public void kill() {
    assertThat(process.destroyForcibly()).isTrue();
    // An ended process that no parent collects counts as alive, but has no command.
    patiently().until(() -> process.info().command().isEmpty());
  }

  /** Shuts down in good order. The launcher never forces that, and fails if it takes too long. */
  public void stop() throws IOException, InterruptedException {
    server.run("stop").succeeded();
  }

  /** Closes the connections to a server that has ended, so that it can be started again. */
  public void disconnect() {
    if (driver != null) {
      driver.close();
      driver = null;
    }
  }

  /** Leaves no process behind, whatever state a test has failed in. */
  public void discard() throws IOException, InterruptedException {
    if (process != null) {
      process.destroyForcibly();
    }
    disconnect();
    stop();
  }

  @Override
  public List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
    try (Session session = driver.session()) {
      return session.run(query, parameters).list(Record::asMap);
    }
  }

  public CompletableFuture<?> inBackground(String query) {
    return CompletableFuture.supplyAsync(() -> rows(query), task -> new Thread(task).start());
  }

  /** Makes a change without committing it. Its locks last until rollback or the server's end. */
  public Transaction holding(String change) {
    Transaction transaction = driver.session().beginTransaction();
    assertThat(transaction.run(change).consume().counters().containsUpdates()).as(change).isTrue();
    return transaction;
  }

  /** Returns the phase of a running query, or "" if it has none or does not run. */
  public String phaseOf(String query) {
    return rows("SHOW TRANSACTIONS YIELD currentQuery, statusDetails").stream()
        .filter(transaction -> query.equals(transaction.get("currentQuery")))
        .map(transaction -> (String) transaction.get("statusDetails"))
        .findFirst()
        .orElse("");
  }

  /** Whether the plugin waits for a lock of Neo4j's. No query shows that of a worker. */
  public boolean pluginWaitsForALock() throws IOException, InterruptedException {
    return threads().stream()
        .anyMatch(
            stack -> stack.contains("ForsetiClient.waitFor") && stack.contains("at org.struclus."));
  }

  /** Returns each Java thread's quoted name, followed by its stack. */
  public List<String> threads() throws IOException, InterruptedException {
    return List.of(jcmd("Thread.print").split("\\R\\R")).stream()
        .filter(thread -> thread.startsWith("\"") && thread.contains("Thread.State"))
        .toList();
  }

  /** Collects all garbage, and returns a line for each class and then one for the total. */
  public List<String> liveObjects() throws IOException, InterruptedException {
    return jcmd("GC.class_histogram").lines().map(String::strip).toList();
  }

  /** Runs neo4j-admin's check of records, indexes and counts on the stopped server. */
  public void assertConsistentForNeo4j() throws IOException, InterruptedException {
    List<String> arguments = Files.readAllLines(home().resolve("run/server.args"));
    Path classPath =
        Files.write(
            home().resolve("run/check.args"),
            arguments.subList(0, arguments.indexOf("\"-cp\"") + 2));
    tool("java", "@" + classPath, "org.neo4j.cli.AdminTool", "database", "check", "neo4j");
  }

  private String jcmd(String command) throws IOException, InterruptedException {
    return tool("jcmd", "-J-XX:TieredStopAtLevel=1", "" + process.pid(), command);
  }

  private String tool(String name, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", name).toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(home().toFile());
    builder.environment().put("NEO4J_HOME", home().toString());
    builder.environment().put("NEO4J_CONF", home().resolve("conf").toString());
    Process tool = builder.redirectErrorStream(true).start();
    String output = new String(tool.getInputStream().readAllBytes(), UTF_8);
    assertThat(tool.waitFor()).as(output).isZero();
    return output;
  }
}
