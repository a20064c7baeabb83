package org.struclus.launcher.local;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Shows how one step of a long command is getting on, until it is closed: as a bar that is redrawn
 * on a terminal, and as a plain line now and then elsewhere.
 */
public final class ProgressBar implements AutoCloseable {
  private static final int TICK_MILLIS = 250;
  private static final long SECONDS_BETWEEN_LINES = 5;
  private static final int BAR_WIDTH = 24;
  private static final int MARKER_WIDTH = 4;
  private static final String ERASE_LINE = "\r\033[K";
  // A line that wrapped could not be erased.
  private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

  /**
   * How far the step is.
   *
   * @param share from 0 to 1, or NaN if that is not known
   */
  public record State(double share, String detail) {
    public static final State UNKNOWN = new State(Double.NaN, "");
  }

  private final PrintWriter out;
  private final boolean terminal;
  private final String step;
  private long lastLineSeconds;
  private int frame;
  private boolean closed;

  ProgressBar(PrintWriter out, boolean terminal, String step) {
    this.out = out;
    this.terminal = terminal;
    this.step = step;
    if (!terminal) {
      out.println(step);
    }
  }

  /** Asks for the state on a thread of its own. The script says whether there is a terminal. */
  public static ProgressBar watch(PrintWriter out, String step, Supplier<State> state) {
    ProgressBar progress = new ProgressBar(out, Boolean.getBoolean("struclus.terminal"), step);
    Thread ticker = new Thread(() -> progress.follow(state), "progress");
    ticker.setDaemon(true);
    ticker.start();
    return progress;
  }

  private void follow(Supplier<State> state) {
    long start = System.nanoTime();
    try {
      while (show(state.get(), TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start))) {
        Thread.sleep(terminal ? TICK_MILLIS : 1_000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether the step still runs. */
  synchronized boolean show(State state, long seconds) {
    if (closed) {
      return false;
    }
    String percent = Double.isNaN(state.share) ? "" : (int) (100 * clamp(state.share)) + "%";
    String time = String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    String text =
        Stream.of(percent, time, state.detail)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("  "));
    if (terminal) {
      out.print(
          ERASE_LINE + UNWRAPPED.formatted("[" + bar(state.share) + "] " + step + "  " + text));
      out.flush();
    } else if (seconds - lastLineSeconds >= SECONDS_BETWEEN_LINES) {
      lastLineSeconds = seconds;
      out.println("  " + text);
    }
    return true;
  }

  private String bar(double share) {
    boolean known = !Double.isNaN(share);
    int room = BAR_WIDTH - MARKER_WIDTH;
    int before = known ? 0 : room - Math.abs(frame++ % (2 * room) - room);
    int filled = known ? (int) (BAR_WIDTH * clamp(share)) : MARKER_WIDTH;
    return " ".repeat(before) + "#".repeat(filled) + " ".repeat(BAR_WIDTH - before - filled);
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (terminal) {
      out.print(ERASE_LINE);
      out.flush();
    }
  }
}
