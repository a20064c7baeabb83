package org.struclus.cluster.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.struclus.match.CommonSubgraph;
import org.struclus.match.Matcher;
import org.struclus.mine.GuidedMiner;
import org.struclus.work.Tasks;

/** The working space of one worker. No result may depend on what it did before. */
public final class Workspace {
  public final Matcher matcher = new Matcher();
  public final CommonSubgraph commonSubgraph = new CommonSubgraph();
  public final GuidedMiner miner = new GuidedMiner();
  public final IntArrayList found = new IntArrayList();
  public final Runnable cancellation;
  public long miningOverruns;

  private final @Nullable Sharing sharing;
  private final Map<Class<?>, Object> tools = new HashMap<>();

  /** Runs tasks from inside a task, on whichever workers are free. */
  interface Sharing {
    <R> List<R> share(int count, Corpus.Task<R> task);
  }

  /** Makes the space of a worker that has nobody to share work with. */
  public Workspace(Runnable cancellation) {
    this(cancellation, null);
  }

  Workspace(Runnable cancellation, @Nullable Sharing sharing) {
    this.cancellation = cancellation;
    this.sharing = sharing;
  }

  /** Runs independent parts of the work at hand. They may use this space, or that of others. */
  public <R> List<R> tasks(int count, Corpus.Task<R> task) {
    if (sharing != null) {
      return sharing.share(count, task);
    }
    List<R> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      cancellation.run();
      results.add(task.run(i, this));
    }
    return results;
  }

  /** Returns the same for steps that need no working space. */
  public Tasks asTasks() {
    return new Tasks() {
      @Override
      public <R> List<R> map(int count, IntFunction<R> task) {
        return tasks(count, (i, workspace) -> task.apply(i));
      }
    };
  }

  /** Returns this worker's one instance of a class, which is made when it is first needed. */
  public <T> T tool(Class<T> type, Supplier<T> maker) {
    Object tool = tools.get(type);
    if (tool == null) {
      tool = maker.get();
      tools.put(type, tool);
    }
    return type.cast(tool);
  }

  /** Counts the features of items. The counts hold until the next call. */
  public FeatureCounts countFeatures(List<DistinctGraph> items, boolean byCopies) {
    FeatureCounts featureCounts = tool(FeatureCounts.class, FeatureCounts::new);
    featureCounts.count(items, byCopies);
    return featureCounts;
  }

  public long overruns() {
    return matcher.overruns() + commonSubgraph.overruns() + miner.overruns() + miningOverruns;
  }
}
