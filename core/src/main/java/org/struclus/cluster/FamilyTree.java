package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.struclus.neighbours.Agglomeration;
import org.struclus.neighbours.Communities;
import org.struclus.neighbours.NeighbourLinks;
import org.struclus.neighbours.Network;

/**
 * The nested groups of a block: small communities of nearest neighbours, joined pair by pair while
 * they are tied. Groups are numbered so that parts come before their unions.
 */
final class FamilyTree {
  private static final double LEAF_SCALE = 80;
  private static final double MIN_TIE = 0.0015;
  // A part with less than this share of a union is a straggler, not one of its two sides.
  private static final double MIN_SIDE = 0.1;

  /** A group of the block's items. */
  static final class Group {
    final int[] members;
    // The share of the weight of its members' links that leads out of the group.
    final double leak;
    // The numbers of its two parts, or none for a leaf, and their tie.
    final int[] parts;
    final double tie;

    private Group(int[] members, double leak, int[] parts, double tie) {
      this.members = members;
      this.leak = leak;
      this.parts = parts;
      this.tie = tie;
    }
  }

  final List<Group> groups = new ArrayList<>();

  FamilyTree(Block block, double resolution, Scratch scratch) {
    Network network = NeighbourLinks.of(block.features, scratch.asTasks());
    int[] communities = Communities.find(network, LEAF_SCALE / resolution);
    Network leaves = network.contract(communities);
    IntArrayList[] members = new IntArrayList[leaves.nodeCount()];
    Arrays.setAll(members, leaf -> new IntArrayList());
    for (int position = 0; position < communities.length; position++) {
      members[communities[position]].add(position);
    }
    Agglomeration agglomeration = new Agglomeration(leaves, MIN_TIE * resolution * resolution);
    for (int leaf = 0; leaf < members.length; leaf++) {
      groups.add(new Group(members[leaf].toIntArray(), agglomeration.leak(leaf), new int[0], 0));
    }
    agglomeration.run(
        (first, second, tie, leak) -> {
          int[] union = union(groups.get(first).members, groups.get(second).members);
          groups.add(new Group(union, leak, new int[] {first, second}, tie));
        });
  }

  /** Returns the groups that are part of no other. */
  IntArrayList roots() {
    BitSet roots = new BitSet();
    roots.set(0, groups.size());
    groups.forEach(group -> Arrays.stream(group.parts).forEach(roots::clear));
    return IntArrayList.toList(roots.stream());
  }

  /** Returns the union, at or below a group, where its two sides meet; or a leaf if it has none. */
  Group seam(Group group) {
    Group at = group;
    while (at.parts.length > 0) {
      Group first = groups.get(at.parts[0]);
      Group second = groups.get(at.parts[1]);
      if (Math.min(first.members.length, second.members.length)
          >= MIN_SIDE * group.members.length) {
        break;
      }
      at = first.members.length > second.members.length ? first : second;
    }
    return at;
  }

  private static int[] union(int[] first, int[] second) {
    int[] union = new int[first.length + second.length];
    for (int i = 0, a = 0, b = 0; i < union.length; i++) {
      union[i] =
          b == second.length || (a < first.length && first[a] < second[b])
              ? first[a++]
              : second[b++];
    }
    return union;
  }
}
