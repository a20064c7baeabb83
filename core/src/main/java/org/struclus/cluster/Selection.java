package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses a cluster's representatives again from those it has, now that its members and their exact
 * specificity are known. Those that add no member go, as do those that mostly lie elsewhere.
 */
record Selection(Model model, Containment containment, int maxRepresentatives)
    implements Serializable {
  /** It looks at no more members than this. */
  static final int SAMPLE = 10_000;

  private static final double MIN_SPECIFICITY = 0.1;

  List<LabelledGraph> of(int cluster, List<Item> members) {
    List<LabelledGraph> candidates = model.clusters().get(cluster).representatives();
    BitSet[] reach = new BitSet[candidates.size()];
    double[] merits = new double[candidates.size()];
    for (int r = 0; r < reach.length; r++) {
      int slot = model.catalogue().slot(cluster, r);
      double specificity = containment.specificity(slot);
      merits[r] =
          specificity < MIN_SPECIFICITY
              ? 0
              : specificity * StrictMath.cbrt(candidates.get(r).size());
      reach[r] = covered(slot, members);
    }
    List<LabelledGraph> chosen = new ArrayList<>();
    for (int best; chosen.size() < maxRepresentatives && (best = best(reach, merits)) >= 0; ) {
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

  private static int best(BitSet[] reach, double[] merits) {
    int best = -1;
    double bestScore = 0;
    for (int r = 0; r < reach.length; r++) {
      double score = reach[r].cardinality() * merits[r];
      if (score > bestScore) {
        best = r;
        bestScore = score;
      }
    }
    return best;
  }
}
