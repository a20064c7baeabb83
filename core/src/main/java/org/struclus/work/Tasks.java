package org.struclus.work;

import java.util.List;
import java.util.function.IntFunction;

/** Lets a step that is already on a worker divide its work, as {@link Workers#share} does. */
public interface Tasks {
  /** Runs the tasks 0 to {@code count - 1} and returns their results in that order. */
  <R> List<R> map(int count, IntFunction<R> task);
}
