package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses a cluster's representatives again from those it has, now that its members and their exact
 * specificity are known. Those that add hardly a member go. So do the vague ones, unless telling
 * ones cover a good part of the members: a common fragment may round off a family, but must not
 * gather strangers into one.
 */
record Selection(Model model, Containment containment, int maxRepresentatives)
    implements Serializable {
  /** It looks at no more members than this. */
  static final int SAMPLE = 10_000;

  // A representative tells if it is specific. Less will do if it is a large part of the members.
  private static final double SPECIFIC = 0.5;
  private static final double LARGE = 0.35;
  private static final double SPECIFIC_IF_LARGE = 0.1;
  static final double MIN_TOLD = 0.3;
  private static final double MIN_ADDED = 0.005;

  static boolean tells(double specificity, double coverage) {
    return specificity >= SPECIFIC || (coverage >= LARGE && specificity >= SPECIFIC_IF_LARGE);
  }

  List<LabelledGraph> of(int cluster, List<Item> members) {
    List<LabelledGraph> candidates = model.clusters().get(cluster).representatives();
    double meanSize = members.stream().mapToInt(member -> member.graph.size()).average().orElse(0);
    BitSet[] reach = new BitSet[candidates.size()];
    double[] merits = new double[candidates.size()];
    BitSet vague = new BitSet();
    BitSet told = new BitSet();
    for (int r = 0; r < reach.length; r++) {
      int slot = model.catalogue().slot(cluster, r);
      int size = candidates.get(r).size();
      reach[r] = covered(slot, members);
      merits[r] = containment.specificity(slot) * StrictMath.cbrt(size);
      if (tells(containment.specificity(slot), size / meanSize)) {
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

  private BitSet covered(int slot, List<Item> members) {
    Catalogue catalogue = model.catalogue();
    BitSet covered = new BitSet();
    for (int m = 0; m < members.size(); m++) {
      Item member = members.get(m);
      for (int pattern : member.contained) {
        if (pattern == catalogue.patternOf(slot)
            && member.isCoveredBy(catalogue.sizeOf(slot), model.minCoverage())) {
          covered.set(m);
        }
      }
    }
    return covered;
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
