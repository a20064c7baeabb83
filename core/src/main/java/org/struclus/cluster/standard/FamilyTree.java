package org.struclus.cluster.standard;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.struclus.neighbours.Agglomeration;
import org.struclus.neighbours.NeighbourLists;
import org.struclus.neighbours.Network;
import org.struclus.neighbours.NodeGroups;

/**
 * Nested groups of items: the series, joined pair by pair along their kinship, the most strongly
 * tied first. Groups are numbered so that the series come first, and parts before their unions.
 */
final class FamilyTree {
  /**
   * A series or a union.
   *
   * @param first the number of one part, or -1 in a series
   * @param leak the share of the weight of its members' links that leads out of it
   */
  record Group(int first, int second, int size, double leak) {
    boolean isSeries() {
      return first < 0;
    }
  }

  final List<Group> groups = new ArrayList<>();
  private final int[][] series;
  private final int itemCount;

  /** Takes the links between the kin of each item, and each item's series. */
  FamilyTree(Network.Source kin, int[] seriesOf, Runnable cancellation) {
    series = NodeGroups.members(seriesOf);
    itemCount = seriesOf.length;
    double[] volumes = new double[series.length];
    Network.Source links =
        sink -> {
          cancellation.run();
          kin.tell((from, to, weight) -> sink.link(seriesOf[from], seriesOf[to], weight));
        };
    links.tell(
        (from, to, weight) -> {
          volumes[from] += weight;
          volumes[to] += weight;
        });
    Agglomeration agglomeration = new Agglomeration(Network.of(volumes, links), Tuning.MIN_TIE);
    for (int s = 0; s < series.length; s++) {
      groups.add(new Group(-1, -1, series[s].length, agglomeration.leak(s)));
    }
    agglomeration.run(
        (first, second, tie, leak) -> {
          cancellation.run();
          int size = groups.get(first).size + groups.get(second).size;
          groups.add(new Group(first, second, size, leak));
        });
  }

  /** Returns the links from each item to its kin. */
  static Network.Source kin(NeighbourLists lists) {
    float[] least = new float[lists.setCount()];
    for (int item = 0; item < least.length; item++) {
      least[item] = lists.kinshipOfRank(item, Tuning.KIN - 1);
    }
    return sink -> {
      for (int item = 0; item < least.length; item++) {
        for (int rank = 0; rank < lists.size(item); rank++) {
          float kinship = lists.kinship(item, rank);
          if (kinship >= least[item]) {
            float weight = 1;
            for (int power = 0; power < Tuning.KINSHIP_EXPONENT; power++) {
              weight *= kinship;
            }
            sink.link(item, lists.neighbour(item, rank), weight);
          }
        }
      }
    };
  }

  int seriesCount() {
    return series.length;
  }

  int itemCount() {
    return itemCount;
  }

  /** Returns a group's first members, in ascending order. */
  int[] members(int group, int limit) {
    IntArrayList members = new IntArrayList();
    collect(group, limit, members);
    Arrays.sort(members.elements(), 0, members.size());
    return Arrays.copyOf(members.elements(), Math.min(limit, members.size()));
  }

  /** Returns all items, with the members of each group side by side. */
  int[] order() {
    BitSet roots = new BitSet();
    roots.set(0, groups.size());
    for (Group union : groups.subList(series.length, groups.size())) {
      roots.clear(union.first);
      roots.clear(union.second);
    }
    IntArrayList order = new IntArrayList(itemCount);
    roots.stream().forEach(root -> collect(root, itemCount, order));
    return order.toIntArray();
  }

  // Adds the first members of each series in a group.
  private void collect(int group, int limit, IntArrayList members) {
    for (IntArrayList open = IntArrayList.of(group); !open.isEmpty(); ) {
      int g = open.popInt();
      if (g < series.length) {
        members.addElements(members.size(), series[g], 0, Math.min(limit, series[g].length));
      } else {
        open.add(groups.get(g).first);
        open.add(groups.get(g).second);
      }
    }
  }
}
