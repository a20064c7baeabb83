package org.struclus.launcher.neo4j;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.ProgressBar;

/** Starts, finds and stops the Neo4j server of one home. */
public final class Neo4jServer {
  private static final Duration START_LIMIT = Duration.ofMinutes(5);
  private static final Duration STOP_LIMIT = Duration.ofMinutes(2);
  private static final int POLL_MILLIS = 200;

  private final Checkout checkout;
  private final ServerHome home;
  private final PrintWriter notes;

  public Neo4jServer(Checkout checkout, ServerHome home, PrintWriter notes) {
    this.checkout = checkout;
    this.home = home;
    this.notes = notes;
  }

  /** The running server. A pid file that names no server of ours is reported as stale. */
  public Optional<PidFile> running() throws IOException {
    Optional<PidFile> running = PidFile.read(home).filter(this::isAlive);
    if (running.isEmpty() && Files.exists(home.pidFile())) {
      notes.printf(
          "Ignoring the stale pid file %s: its server has ended (see %s).%n",
          home.pidFile(), home.consoleLog());
    }
    return running;
  }

  /**
   * Starts the server unless it runs, and returns once it answers.
   *
   * @param httpPort null for the running server's, or else the default; so is {@code boltPort}
   * @param givenPassword see {@link Password#of}
   */
  @SuppressWarnings("try") // the lock is only held
  public ServerAccess start(
      @Nullable Integer httpPort, @Nullable Integer boltPort, @Nullable String givenPassword)
      throws IOException, InterruptedException {
    Neo4jConf.requireOurs(home);
    home.create();
    try (FileChannel lock = home.lock()) {
      Optional<PidFile> running = running();
      Ports usual = running.map(PidFile::ports).orElse(Ports.DEFAULT);
      Ports ports =
          new Ports(
              httpPort == null ? usual.http() : httpPort,
              boltPort == null ? usual.bolt() : boltPort);
      if (running.isPresent()) {
        adopt(running.get(), ports);
      } else {
        ports.requireFree();
      }
      Password password = Password.of(home, givenPassword);
      if (running.isPresent()) {
        awaitAnswer(running.get());
      } else {
        awaitLaunch(launch(ports, password));
      }
      return new ServerAccess(ports, password);
    }
  }

  private void adopt(PidFile running, Ports wanted) throws IOException {
    if (!running.ports().equals(wanted)) {
      throw new LauncherException(
          "the server already runs on ports %d (HTTP) and %d (Bolt). To change them, first run: %s"
              .formatted(running.ports().http(), running.ports().bolt(), stopCommand()));
    }
    notes.println("Neo4j is already running.");
    if (Files.exists(checkout.pluginJar())
        && Files.mismatch(checkout.pluginJar(), home.pluginJar()) >= 0) {
      notes.println("It has another build of the plugin. To change that, run: " + stopCommand());
    }
  }

  private PidFile launch(Ports ports, Password password) throws IOException, InterruptedException {
    checkout.provideNeo4j(notes);
    notes.println("Starting Neo4j in " + home.directory());
    Files.copy(checkout.pluginJar(), home.pluginJar(), StandardCopyOption.REPLACE_EXISTING);
    Neo4jConf settings = Neo4jConf.write(home, ports, checkout.neo4j());
    Neo4jProgram neo4j = new Neo4jProgram(checkout, home);
    if (!home.hasPassword()) {
      // To the admin tool, a leading @ names a file of arguments, unless it is doubled.
      String argument = password.text().replaceFirst("^@", "@@");
      if (!neo4j.admin("dbms", "set-initial-password", "--", argument)) {
        throw failure("Neo4j could not set its password");
      }
    }
    Process process = neo4j.startServer(settings);
    PidFile started =
        new PidFile(process.pid(), process.info().startInstant().orElse(Instant.EPOCH), ports);
    try {
      started.write(home);
    } catch (IOException e) {
      process.destroy();
      throw e;
    }
    return started;
  }

  @SuppressWarnings("try") // progress is only shown
  private void awaitLaunch(PidFile server) throws IOException, InterruptedException {
    try (ProgressBar progress =
        ProgressBar.watch(notes, "Waiting for Neo4j", () -> ProgressBar.State.UNKNOWN)) {
      awaitAnswer(server);
    }
  }

  private void awaitAnswer(PidFile server) throws IOException, InterruptedException {
    if (!await(() -> answers(server.ports()) || !isAlive(server), START_LIMIT)) {
      throw failure(
          "Neo4j runs, but has not answered in %d minutes. Wait longer, or run: %s"
              .formatted(START_LIMIT.toMinutes(), stopCommand()));
    }
    if (!isAlive(server)) {
      Files.deleteIfExists(home.pidFile());
      throw failure("Neo4j failed to start");
    }
  }

  /** Neo4j opens its HTTP port last, after its databases and Bolt. */
  public static boolean answers(Ports ports) {
    try {
      HttpURLConnection connection =
          (HttpURLConnection)
              URI.create(ports.browserAddress()).toURL().openConnection(Proxy.NO_PROXY);
      connection.setConnectTimeout(2_000);
      connection.setReadTimeout(5_000);
      try {
        return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        connection.disconnect();
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** Shuts the server down in good order, and returns whether there was one. */
  @SuppressWarnings("try") // the lock is only held
  public boolean stop() throws IOException, InterruptedException {
    if (!Files.exists(home.pidFile())) {
      return false;
    }
    try (FileChannel lock = home.lock()) {
      Optional<PidFile> running = running();
      if (running.isPresent()) {
        PidFile server = running.get();
        server.process(home).ifPresent(ProcessHandle::destroy);
        if (!await(() -> !isAlive(server), STOP_LIMIT)) {
          throw new LauncherException(
              "Neo4j is still shutting down after %d minutes. Wait, or force it with: kill -9 %d"
                  .formatted(STOP_LIMIT.toMinutes(), server.pid()));
        }
      }
      Files.deleteIfExists(home.pidFile());
      return running.isPresent();
    }
  }

  private boolean isAlive(PidFile server) {
    return server.process(home).isPresent();
  }

  private String stopCommand() {
    return checkout.commandLine("stop", home);
  }

  private static boolean await(BooleanSupplier condition, Duration limit)
      throws InterruptedException {
    long start = System.nanoTime();
    do {
      Thread.sleep(POLL_MILLIS);
      if (condition.getAsBoolean()) {
        return true;
      }
    } while (System.nanoTime() - start < limit.toNanos());
    return false;
  }

  private LauncherException failure(String what) throws IOException {
    return LauncherException.quoting(home.consoleLog(), what);
  }
}
