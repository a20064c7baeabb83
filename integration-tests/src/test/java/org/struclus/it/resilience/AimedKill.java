package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.it.support.LiveServer.patiently;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.struclus.it.support.LiveServer;

/**
 * Kills the server inside a phase of a call, and starts it again.
 *
 * <p>An open transaction holds a lock that the phase needs late in its work: the wall. So the call
 * cannot leave the phase, however slow the test is. With an even seed the kill comes while the call
 * waits there. With an odd one it first waits at an earlier lock, the gate, and the kill comes a
 * seeded moment after that opens: in the middle of work or of a commit.
 */
final class AimedKill {
  private static final int LONGEST_DELAY_MILLIS = 250;

  private final LiveServer server;
  private final int seed;
  private final Random random;

  AimedKill(LiveServer server, int seed) {
    this.server = server;
    this.seed = seed;
    // The first draws from small seeds are nearly equal.
    random = new Random(new Random(seed).nextLong());
  }

  /**
   * Kills inside one phase.
   *
   * @param phase how the call's {@code statusDetails} begin there
   * @param obstacles changes that each lock something that the phase needs, roughly in its order
   */
  void kill(String call, String phase, List<String> obstacles)
      throws IOException, InterruptedException {
    kill(call, phase, obstacles, obstacles);
  }

  /** Kills between a gate in the given phase and a wall that may lie in the next. */
  void kill(String call, String phase, List<String> gates, List<String> walls)
      throws IOException, InterruptedException {
    String wall = walls.get(walls.size() - 1 - random.nextInt(1 + walls.size() / 5));
    List<String> others = new ArrayList<>(gates);
    others.remove(wall);
    server.holding(wall);
    Transaction gate =
        seed % 2 == 0 ? null : server.holding(others.get(random.nextInt(others.size())));

    CompletableFuture<?> running = server.inBackground(call);
    String seen = awaitParked(server, call, running, phase);
    // Even on a log scale, so that a short commit is hit as well as a long batch.
    int delay = (int) Math.pow(LONGEST_DELAY_MILLIS, random.nextDouble());
    if (gate != null) {
      gate.rollback();
    }
    Thread.sleep(delay);
    assertThat(running).as("the call before the kill").isNotDone();
    server.kill();
    assertThat(running)
        .failsWithin(Duration.ofMinutes(1))
        .withThrowableOfType(ExecutionException.class)
        .withCauseInstanceOf(ServiceUnavailableException.class);
    System.out.printf(
        "Seed %d: killed %d ms after %s in '%s'%n",
        seed, delay, gate == null ? "parking" : "release", seen);
    server.disconnect();
    server.start();
  }

  /** Waits until a call is held up by a lock in the given phase, and returns its status. */
  static String awaitParked(
      LiveServer server, String call, CompletableFuture<?> running, String phase) {
    patiently()
        .alias(phase)
        .until(
            () ->
                running.isDone()
                    || (server.phaseOf(call).startsWith(phase) && server.pluginWaitsForALock()));
    assertThat(running).as("the call that should wait in '%s'", phase).isNotDone();
    String status = server.phaseOf(call);
    assertThat(status).startsWith(phase);
    return status;
  }
}
