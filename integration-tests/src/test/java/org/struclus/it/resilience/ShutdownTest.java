package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.support.LiveServer.patiently;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.LiveServer;
import org.struclus.it.support.PublishedView;
import org.struclus.it.support.StoreCheck;

/** {@code ./struclus stop} in the middle of a call that would replace a clustering. */
@Tag("slow")
class ShutdownTest {
  private static final int COPIES = 12_000;

  private static LiveServer server;
  private static StoreCheck check;
  private static PublishedView old;

  @BeforeAll
  static void store(@TempDir Path directory) throws Exception {
    server = new LiveServer(directory);
    server.start();
    AmideLibrary.store(server, "samples", 8 * AmideLibrary.FAMILIES, AmideLibrary.ALL, true);
    AmideLibrary.store(server, "different", AmideLibrary.ALL, AmideLibrary.ALL, false);
    AmideLibrary.store(server, "copies", COPIES, AmideLibrary.FAMILIES, false);
    check = new StoreCheck(server, "different", "copies");
    server.rows("CALL struclus.cluster({dataset: 'samples'})");
    old = PublishedView.read(server, "default");
    assertThat(old.model()).isNotEmpty();
  }

  @AfterAll
  static void discard() throws Exception {
    server.discard();
  }

  @Test
  void aShutdownStopsComputing() throws Exception {
    String call = "CALL struclus.cluster({dataset: 'different', preset: 'paper', concurrency: 1})";
    CompletableFuture<?> running = server.inBackground(call);
    patiently().until(() -> running.isDone() || server.phaseOf(call).startsWith("pre-clustering"));
    // The call stops by itself, long before the server would terminate it.
    stopAndStart(running, "shutting down");
    assertThat(check.leftovers()).as("nodes of a write that should not have begun").isZero();
  }

  @Test
  void aShutdownStopsWriting() throws Exception {
    String call = "CALL struclus.cluster({dataset: 'copies', concurrency: 1})";
    // Not an exemplar, which is the first of its copies. The shutdown itself ends this transaction.
    server.holding("MATCH (m:Molecule {dataset: 'copies', id: '1000'}) SET m.held = true");
    CompletableFuture<?> running = server.inBackground(call);
    AimedKill.awaitParked(server, call, running, "writing memberships");
    stopAndStart(running, "shutting down|terminated");
    assertThat(check.leftovers()).isPositive();
    server.rows("CALL struclus.drop('another', false)");
    check.assertWholeAndTidy();
  }

  private static void stopAndStart(CompletableFuture<?> running, String reason) throws Exception {
    assertThat(running).isNotDone();
    server.stop();
    // A call that went on until the process ended would lose its connection instead.
    assertThat(running)
        .failsWithin(Duration.ofMinutes(1))
        .withThrowableOfType(ExecutionException.class)
        .withMessageMatching("(?s).*(" + reason + ").*");
    assertThat(server.home().resolve("logs/console.log")).content().contains("Stopped.");
    server.disconnect();
    server.start();
    assertThat(server.home().resolve("logs/debug.log"))
        .content()
        .doesNotContain("Recovery required");
    check.assertWhole();
    assertThat(PublishedView.read(server, "default")).isEqualTo(old);
  }
}
