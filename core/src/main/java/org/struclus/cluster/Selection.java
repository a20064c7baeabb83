package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses a cluster's representatives again from those it has, now that its members and their exact
 * specificity are known. Those that add hardly a member go, and those that lie mostly elsewhere. So
 * do the vague ones, unless telling ones cover a good part of the members: a common fragment may
 * round off a family, but must not gather strangers into one.
 */
record Selection(Model model, Containment containment, int maxRepresentatives)
    implements Serializable {
  /** It looks at no more members than this. */
  static final int SAMPLE = 10_000;

  // A representative tells if it is specific. Less will do if it is a large part of the members.
  private static final double SPECIFIC = 0.5;
  private static final double LARGE = 0.35;
  private static final double MIN_SPECIFICITY = 0.1;
  static final double MIN_TOLD = 0.3;
  private static final double MIN_ADDED = 0.005;

  // Another cluster's representative claims a member if it is so specific, and so much more than
  // the member's own. A side chain that many families share then gathers no cluster from them.
  private static final double CLAIMING = 0.9;
  private static final double CLEARLY_MORE = 0.25;

  static boolean tells(double specificity, double coverage) {
    return specificity >= SPECIFIC || (coverage >= LARGE && specificity >= MIN_SPECIFICITY);
  }

  /** Returns the harmonic mean size: it gives the mean coverage, and one giant barely moves it. */
  static double typicalSize(IntStream sizes) {
    return 1 / sizes.mapToDouble(size -> 1.0 / size).average().orElse(1);
  }

  List<LabelledGraph> of(int cluster, List<Item> members, Scratch scratch) {
    List<LabelledGraph> candidates = model.clusters().get(cluster).representatives();
    double meanSize = typicalSize(members.stream().mapToInt(member -> member.size));
    BitSet[] reach = new BitSet[candidates.size()];
    Arrays.setAll(reach, r -> new BitSet());
    int[] claimed = new int[candidates.size()];
    for (int m = 0; m < members.size(); m++) {
      survey(cluster, members.get(m), m, reach, claimed, scratch.found);
    }
    double[] merits = new double[candidates.size()];
    BitSet vague = new BitSet();
    BitSet told = new BitSet();
    for (int r = 0; r < reach.length; r++) {
      int size = candidates.get(r).size();
      double own = 1 - (double) claimed[r] / Math.max(1, reach[r].cardinality());
      double specificity = own * containment.specificity(model.catalogue().slot(cluster, r));
      merits[r] = specificity < MIN_SPECIFICITY ? 0 : specificity * StrictMath.cbrt(size);
      if (tells(specificity, size / meanSize)) {
        told.or(reach[r]);
      } else {
        vague.set(r);
      }
    }
    if (told.cardinality() < MIN_TOLD * members.size()) {
      vague.stream().forEach(r -> merits[r] = 0);
    }
    List<LabelledGraph> chosen = new ArrayList<>();
    for (int best;
        chosen.size() < maxRepresentatives
            && (best = best(reach, merits, MIN_ADDED * members.size())) >= 0; ) {
      chosen.add(candidates.get(best));
      BitSet taken = (BitSet) reach[best].clone();
      for (BitSet left : reach) {
        left.andNot(taken);
      }
    }
    return chosen;
  }

  // Notes which of its cluster's representatives cover a member, and against which it is claimed.
  private void survey(
      int cluster, Item member, int position, BitSet[] reach, int[] claimed, IntArrayList slots) {
    Catalogue catalogue = model.catalogue();
    catalogue.slotsIn(member, slots);
    slots.removeIf(slot -> !member.isCoveredBy(catalogue.sizeOf(slot), model.minCoverage()));
    double rival = 0;
    for (int i = 0; i < slots.size(); i++) {
      if (catalogue.clusterOf(slots.getInt(i)) != cluster) {
        rival = Math.max(rival, containment.specificity(slots.getInt(i)));
      }
    }
    for (int i = 0; i < slots.size(); i++) {
      int slot = slots.getInt(i);
      if (catalogue.clusterOf(slot) == cluster) {
        int r = slot - catalogue.slot(cluster, 0);
        reach[r].set(position);
        claimed[r] +=
            rival >= Math.max(CLAIMING, containment.specificity(slot) + CLEARLY_MORE) ? 1 : 0;
      }
    }
  }

  private static int best(BitSet[] reach, double[] merits, double minAdded) {
    int best = -1;
    double bestScore = 0;
    for (int r = 0; r < reach.length; r++) {
      double score = reach[r].cardinality() * merits[r];
      if (score > bestScore && reach[r].cardinality() >= minAdded) {
        best = r;
        bestScore = score;
      }
    }
    return best;
  }
}
