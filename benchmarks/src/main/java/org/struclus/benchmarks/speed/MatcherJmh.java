package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The JMH benchmark of {@link MatcherSection}. One operation answers all pairs of a task. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class MatcherJmh {
  static final String OURS = "ours";
  static final String CDK = "cdk";

  /** The file of a {@link MatchingTask}. */
  @Param("")
  public String file = "";

  @Param({OURS, CDK})
  public String matcher = OURS;

  private IntPredicate contains = pair -> false;
  private int pairs;

  @Setup
  public void compile() throws IOException, ClassNotFoundException {
    MatchingTask task = MatchingTask.read(Path.of(file));
    contains = matcher.equals(OURS) ? task.ours() : task.cdk();
    pairs = task.pairs().size();
  }

  @Benchmark
  public int matches() {
    int matches = 0;
    for (int pair = 0; pair < pairs; pair++) {
      matches += contains.test(pair) ? 1 : 0;
    }
    return matches;
  }
}
