package org.struclus.cluster.standard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.FeatureCounts;
import org.struclus.cluster.corpus.Workspace;

/**
 * A group of items, described by cores. That is mostly one cluster. But many members with a core of
 * their own are another, and so is a repeated structure that no core covers.
 *
 * @param quality the share of the members that the cores explain
 */
record Family(List<WorkingCluster> clusters, double quality) implements Serializable {
  /** Describes a group by a sample of its members. */
  static Family of(List<DistinctGraph> members, CoreSearch search) {
    List<DistinctGraph> left = new ArrayList<>(members);
    List<CoreCover> covers = new ArrayList<>();
    int rival = Math.max(Tuning.KIN, (int) Math.ceil(Tuning.RIVAL_SHARE * members.size()));
    for (int needed = 1; left.size() >= needed; needed = Math.min(Tuning.STAND_ALONE, rival)) {
      CoreCover cover = CoreCover.start(left, needed, search);
      if (cover == null) {
        break;
      }
      covers.add(cover);
      if (left.size() <= (1 - Tuning.NEARLY_ALL) * members.size()) {
        break;
      }
    }
    double unity = 1 - (double) left.size() / members.size();
    List<DistinctGraph> uncovered =
        covers.isEmpty() ? left : extend(covers, left, search.workspace());
    double explained = covers.stream().mapToDouble(CoreCover::explained).sum() / members.size();
    double quality = explained * StrictMath.pow(unity, Tuning.UNITY_EXPONENT);
    for (DistinctGraph item : uncovered) {
      CoreCover own =
          item.copies > 1 ? CoreCover.start(new ArrayList<>(List.of(item)), 1, search) : null;
      if (own != null) {
        covers.add(own);
      }
    }
    return new Family(covers.stream().map(CoreCover::toCluster).toList(), quality);
  }

  // Offers each member to the cover whose members are most like it, and returns those left over.
  private static List<DistinctGraph> extend(
      List<CoreCover> covers, List<DistinctGraph> members, Workspace workspace) {
    int[] nearest = new int[members.size()];
    double[] best = new double[members.size()];
    for (int c = 0; covers.size() > 1 && c < covers.size(); c++) {
      FeatureCounts counts = workspace.countFeatures(covers.get(c).covered, false);
      for (int m = 0; m < nearest.length; m++) {
        double typicality = counts.typicality(members.get(m)) / covers.get(c).covered.size();
        if (typicality > best[m]) {
          best[m] = typicality;
          nearest[m] = c;
        }
      }
    }
    List<List<DistinctGraph>> offered =
        covers.stream().<List<DistinctGraph>>map(c -> new ArrayList<>()).toList();
    for (int m = 0; m < nearest.length; m++) {
      offered.get(nearest[m]).add(members.get(m));
    }
    List<DistinctGraph> uncovered = new ArrayList<>();
    for (int c = 0; c < covers.size(); c++) {
      uncovered.addAll(covers.get(c).extendTo(offered.get(c)));
    }
    return uncovered;
  }
}
