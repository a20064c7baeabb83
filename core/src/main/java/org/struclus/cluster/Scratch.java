package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.struclus.match.CommonSubgraph;
import org.struclus.match.Matcher;
import org.struclus.mine.GuidedMiner;

/** The working space of one worker. No result may depend on what it did before. */
final class Scratch {
  final Matcher matcher = new Matcher();
  final CommonSubgraph commonSubgraph = new CommonSubgraph();
  final GuidedMiner miner = new GuidedMiner();
  final Profile.Probe probe = new Profile.Probe();
  final IntArrayList found = new IntArrayList();
  final Runnable cancellation;
  long miningOverruns;

  Scratch(Runnable cancellation) {
    this.cancellation = cancellation;
  }

  long overruns() {
    return matcher.overruns() + commonSubgraph.overruns() + miningOverruns;
  }
}
