package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.struclus.benchmarks.run.Subprocesses;

/**
 * Measures the live heap of a JVM, this one or another, with {@code jcmd}.
 *
 * <p>A class histogram collects all garbage and counts the rest within one pause. Asking for the
 * used heap after a collection would also count what the workers have allocated since. The pauses
 * slow the work down, so a measured run is never a timed one.
 */
record LiveHeap(long pid) {
  /** Without it, a full collection leaves some garbage in place, which would count as live. */
  static final String JVM_OPTION = "-XX:MarkSweepDeadRatio=0";

  private static final int SAMPLES = 20;
  private static final Pattern TOTAL = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

  /**
   * The highest sample of some work. A peak between two samples is missed.
   *
   * @param bytes above the idle level
   * @param samples those taken while the work ran
   */
  record Peak(long idleBytes, long bytes, int samples) {}

  static LiveHeap ofThisJvm() {
    return new LiveHeap(ProcessHandle.current().pid());
  }

  /**
   * Samples the heap at even intervals during the work. Short work is repeated, with the samples at
   * other offsets, until there are enough.
   *
   * @param seconds how long the work takes undisturbed
   */
  Peak peakOf(Callable<?> work, double seconds) throws IOException, InterruptedException {
    // Starting jcmd lengthens each interval.
    long pauseMillis = Math.max(1, Math.round(1000 * seconds / (1.5 * SAMPLES)));
    SplittableRandom offsets = new SplittableRandom(1);
    long idle = bytes();
    long highest = idle;
    int samples = 0;
    for (int repeat = 0; repeat < 2 * SAMPLES && samples < SAMPLES; repeat++) {
      FutureTask<?> running = new FutureTask<>(work);
      new Thread(running).start();
      int before = samples;
      long wait = offsets.nextLong(repeat == 0 ? pauseMillis : SAMPLES / 2 * pauseMillis);
      for (; !endsWithin(running, wait); wait = pauseMillis) {
        highest = Math.max(highest, bytes());
        samples += running.isDone() ? 0 : 1;
      }
      if (samples == before) {
        // The work was timed before the JIT had compiled it.
        pauseMillis = Math.max(1, pauseMillis / 2);
      }
    }
    return new Peak(idle, highest - idle, samples);
  }

  private static boolean endsWithin(FutureTask<?> work, long millis) throws InterruptedException {
    try {
      work.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (ExecutionException e) {
      throw new IllegalStateException("The measured work failed", e);
    }
  }

  long bytes() throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Subprocesses.output(
            new ProcessBuilder(
                jcmd, "-J-XX:TieredStopAtLevel=1", Long.toString(pid), "GC.class_histogram"));
    Matcher total = TOTAL.matcher(histogram);
    if (!total.find()) {
      throw new IOException("jcmd printed no histogram: " + histogram);
    }
    return Long.parseLong(total.group(1));
  }
}
