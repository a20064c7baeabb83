package org.struclus.work;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.struclus.annotation.Internal;

/** Lets a step that is already on a worker divide its work, as {@link Workers#share} does. */
@Internal
public interface Tasks {
  /** Runs every task on the calling thread. */
  Tasks ALONE =
      new Tasks() {
        @Override
        public <R> List<R> map(int count, IntFunction<R> task) {
          return IntStream.range(0, count).mapToObj(task).toList();
        }
      };

  /** Runs the tasks 0 to {@code count - 1} and returns their results in that order. */
  <R> List<R> map(int count, IntFunction<R> task);

  /** Works on the numbers from one up to another. */
  interface Range {
    void run(int from, int to);
  }

  /** Works on the numbers 0 to {@code count - 1}, in ranges of a length. */
  default void inRanges(int count, int length, Range task) {
    map(
        (count + length - 1) / length,
        range -> {
          task.run(range * length, Math.min(count, (range + 1) * length));
          return range;
        });
  }
}
