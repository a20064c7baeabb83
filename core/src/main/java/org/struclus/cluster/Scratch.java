package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.struclus.match.CommonSubgraph;
import org.struclus.match.Matcher;
import org.struclus.mine.GuidedMiner;
import org.struclus.work.Tasks;

/** The working space of one worker. No result may depend on what it did before. */
final class Scratch {
  final Matcher matcher = new Matcher();
  final CommonSubgraph commonSubgraph = new CommonSubgraph();
  final GuidedMiner miner = new GuidedMiner();
  final Profile.Probe probe = new Profile.Probe();
  final IntArrayList found = new IntArrayList();
  final Runnable cancellation;
  long miningOverruns;

  private final @Nullable Sharing sharing;
  private @Nullable FeatureCounts featureCounts;

  /** Runs tasks from inside a task, on whichever workers are free. */
  interface Sharing {
    <R> List<R> share(int count, Corpus.Task<R> task);
  }

  /** Makes the space of a worker that has nobody to share work with. */
  Scratch(Runnable cancellation) {
    this(cancellation, null);
  }

  Scratch(Runnable cancellation, @Nullable Sharing sharing) {
    this.cancellation = cancellation;
    this.sharing = sharing;
  }

  /** Runs independent parts of the work at hand. They may use this space, or that of others. */
  <R> List<R> tasks(int count, Corpus.Task<R> task) {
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
  Tasks asTasks() {
    return new Tasks() {
      @Override
      public <R> List<R> map(int count, IntFunction<R> task) {
        return tasks(count, (i, scratch) -> task.apply(i));
      }
    };
  }

  /** Counts the features of items. The counts hold until the next call. */
  FeatureCounts countFeatures(List<Item> items, boolean byCopies) {
    if (featureCounts == null) {
      featureCounts = new FeatureCounts();
    }
    featureCounts.count(items, byCopies);
    return featureCounts;
  }

  long overruns() {
    return matcher.overruns() + commonSubgraph.overruns() + miner.overruns() + miningOverruns;
  }
}
