package org.struclus.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A group of items, described by cores. That is mostly one cluster. But many members with a core of
 * their own are another, and so is a repeated structure that no core covers.
 *
 * @param quality the share of the members that the cores explain
 */
record Family(List<Cluster> clusters, double quality) implements Serializable {
  /** Describes a group by a sample of its members. */
  static Family of(List<Item> members, CoreSearch search) {
    List<Item> left = new ArrayList<>(members);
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
    List<Item> uncovered = covers.isEmpty() ? left : extend(covers, left, search.scratch());
    double explained = covers.stream().mapToDouble(CoreCover::explained).sum() / members.size();
    double quality = explained * StrictMath.pow(unity, Tuning.UNITY_EXPONENT);
    for (Item item : uncovered) {
      CoreCover own =
          item.copies > 1 ? CoreCover.start(new ArrayList<>(List.of(item)), 1, search) : null;
      if (own != null) {
        covers.add(own);
      }
    }
    return new Family(covers.stream().map(CoreCover::toCluster).toList(), quality);
  }

  // Offers each member to the cover whose members are most like it, and returns those left over.
  private static List<Item> extend(List<CoreCover> covers, List<Item> members, Scratch scratch) {
    int[] nearest = new int[members.size()];
    double[] best = new double[members.size()];
    for (int c = 0; covers.size() > 1 && c < covers.size(); c++) {
      FeatureCounts counts = scratch.countFeatures(covers.get(c).covered, false);
      for (int m = 0; m < nearest.length; m++) {
        double typicality = counts.typicality(members.get(m)) / covers.get(c).covered.size();
        if (typicality > best[m]) {
          best[m] = typicality;
          nearest[m] = c;
        }
      }
    }
    List<List<Item>> offered = covers.stream().<List<Item>>map(c -> new ArrayList<>()).toList();
    for (int m = 0; m < nearest.length; m++) {
      offered.get(nearest[m]).add(members.get(m));
    }
    List<Item> uncovered = new ArrayList<>();
    for (int c = 0; c < covers.size(); c++) {
      uncovered.addAll(covers.get(c).extendTo(offered.get(c)));
    }
    return uncovered;
  }
}
