package org.struclus.procedures.runtime;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How far a job has come. Any thread may report. */
public final class JobProgress {
  private static final long UNCOUNTED = -1;

  private final Consumer<String> phases;
  private final Consumer<String> details;
  private String phase = "starting";
  private long done;
  private long total = UNCOUNTED;
  private @Nullable String wording;
  private boolean waiting;

  /**
   * A moment of a job.
   *
   * @param done null, like {@code total}, in a phase that does not count its work
   */
  record State(String phase, @Nullable Long done, @Nullable Long total, String details) {}

  /**
   * Creates a job's progress.
   *
   * @param phases is told each phase as it starts
   * @param details is told every change, as one line
   */
  JobProgress(Consumer<String> phases, Consumer<String> details) {
    this.phases = phases;
    this.details = details;
  }

  /** Starts a phase that does not count its work. */
  public void phase(String name) {
    phase(name, UNCOUNTED);
  }

  /** Starts a phase of so many units of work. */
  public void phase(String name, long units) {
    synchronized (this) {
      phase = name;
      done = 0;
      total = units;
      wording = null;
      show();
    }
    phases.accept(name);
  }

  public synchronized void advance(long units) {
    done += units;
    show();
  }

  /** Sets the count in a phase's own words. A negative total is one that is not known. */
  public synchronized void count(long unitsDone, long units, String words) {
    done = unitsDone;
    total = units;
    wording = words;
    show();
  }

  synchronized void waiting(boolean now) {
    if (waiting != now) {
      waiting = now;
      show();
    }
  }

  synchronized State state() {
    return total < 0 ? new State(phase, null, null, line()) : new State(phase, done, total, line());
  }

  private void show() {
    details.accept(line());
  }

  private String line() {
    String counted = total < 0 ? phase : phase + ": " + done + " of " + total;
    return (wording == null ? counted : wording) + (waiting ? " (waiting for another call)" : "");
  }
}
