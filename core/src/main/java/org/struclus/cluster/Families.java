package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.FamilyTree.Group;
import org.struclus.graph.LabelledGraph;

/**
 * Finds the families in one block: groups that keep to themselves among their nearest neighbours,
 * and that a specific core explains.
 *
 * <p>Every group of the {@link FamilyTree} could be a family. It is worth its size, times its
 * isolation, times the quality of its {@link Cover}. The families are the groups, one above each
 * leaf, that are worth most together. So each family has its own level of detail, from a ring
 * system to a series of close analogues.
 */
final class Families {
  // The leak at which a group counts as half isolated.
  private static final double HALF_LEAK = 0.007;
  // Groups without any isolation keep this share of their worth, and compete by their cores alone.
  private static final double BASE_WORTH = 0.1;
  // A union that leaks more is mined only if its parts were families themselves.
  private static final double OPEN_LEAK = 0.1;
  // Isolation is evidence in itself, so an isolated group may use cores that others have too.
  private static final double MIN_SPECIFICITY = 0.5;
  private static final double MIN_SPECIFICITY_IF_ISOLATED = 0.1;
  private static final double COVERAGE_EXPONENT = 0.7;
  // Sides whose tie is below this share of what chance would give them need a core in common.
  private static final double WEAK_TIE = 0.15;
  // The support from which a core counts as being in all members.
  private static final double IN_ALL = 0.8;
  private static final int LARGE = 200;
  private static final double MAJOR = 0.05;
  // Only a large group that is so isolated may get a core with open rings.
  private static final double MAX_OPEN_RING_LEAK = 0.03;

  // A group that has no core passes that verdict on to its parts of at least this share.
  private static final double NEARLY_SAME = 0.9;

  private final Block block;
  private final Parameters parameters;
  private final double resolution;
  private final FamilyTree tree;
  private final List<Group> groups;
  private final Cover[] covers;
  private final double[] worths;

  private Families(Block block, Parameters parameters, Scratch scratch) {
    this.block = block;
    this.parameters = parameters;
    resolution = parameters.get(Parameter.RESOLUTION);
    tree = new FamilyTree(block, resolution, scratch);
    groups = tree.groups;
    covers = new Cover[groups.size()];
    worths = new double[groups.size()];
  }

  /** Returns the block's families that have at least so many members, and leak at most so much. */
  static List<Cluster> find(
      Block block, Parameters parameters, int minSize, double maxLeak, Scratch scratch) {
    Families families = new Families(block, parameters, scratch);
    int[] chosen =
        IntStream.of(families.choose(families.needed(minSize, maxLeak, scratch), scratch))
            .filter(g -> families.groups.get(g).members.length >= minSize)
            .filter(g -> families.groups.get(g).leak <= maxLeak)
            .toArray();
    return scratch.tasks(chosen.length, (i, own) -> families.describe(chosen[i], own)).stream()
        .filter(cluster -> !cluster.representatives().isEmpty())
        .toList();
  }

  private Cluster describe(int g, Scratch scratch) {
    List<LabelledGraph> patterns = NearCopies.fold(covers[g].complete(scratch), scratch);
    List<Item> sample =
        IntStream.of(groups.get(g).members)
            .limit(Profile.SAMPLE)
            .mapToObj(block.items::get)
            .toList();
    return new Cluster(patterns, Profile.of(sample, scratch));
  }

  /**
   * Judges the isolated groups from the top down, and returns the groups that still matter. Mining
   * is the cost, so a group is left out if one above it is worth more than its parts ever could be,
   * or if no family above it would be wanted.
   */
  private BitSet needed(int minSize, double maxLeak, Scratch scratch) {
    double[] partsCeilings = new double[groups.size()];
    for (int g = 0; g < groups.size(); g++) {
      for (int part : groups.get(g).parts) {
        partsCeilings[g] += Math.max(ceiling(groups.get(part)), partsCeilings[part]);
      }
    }
    BitSet beaten = new BitSet();
    BitSet needed = new BitSet();
    // The size of the nearest group above that had no core.
    int[] coreless = new int[groups.size()];
    Arrays.fill(coreless, Integer.MAX_VALUE);
    IntArrayList ready = tree.roots();
    while (!ready.isEmpty()) {
      IntArrayList wave = new IntArrayList();
      while (!ready.isEmpty()) {
        int g = ready.popInt();
        Group group = groups.get(g);
        if (!beaten.get(g) && group.members.length >= minSize && group.leak <= maxLeak) {
          needed.set(g);
        }
        if (covers[g] == null
            && needed.get(g)
            && group.leak <= OPEN_LEAK
            && group.members.length < NEARLY_SAME * coreless[g]) {
          wave.add(g);
          continue;
        }
        for (int part : group.parts) {
          beaten.set(part, beaten.get(g) || worths[g] >= partsCeilings[g]);
          needed.set(part, !beaten.get(part) && needed.get(g) && worths[g] > 0);
          coreless[part] = covers[g] != null && worths[g] == 0 ? group.members.length : coreless[g];
          ready.add(part);
        }
      }
      judge(wave, scratch);
      ready = wave;
    }
    return needed;
  }

  // From the bottom up, in waves of the groups whose parts are decided.
  private int[] choose(BitSet needed, Scratch scratch) {
    double[] best = new double[groups.size()];
    BitSet wins = new BitSet();
    BitSet decided = new BitSet();
    while (decided.cardinality() < groups.size()) {
      IntArrayList wave = new IntArrayList();
      for (int g = decided.nextClearBit(0); g < groups.size(); g = decided.nextClearBit(g + 1)) {
        int[] parts = groups.get(g).parts;
        boolean leaf = parts.length == 0;
        if (!leaf && !(decided.get(parts[0]) && decided.get(parts[1]))) {
          continue;
        }
        double apart = leaf ? 0 : best[parts[0]] + best[parts[1]];
        if (needed.get(g)
            && covers[g] == null
            && (leaf || (wins.get(parts[0]) && wins.get(parts[1])))
            && ceiling(groups.get(g)) > apart) {
          wave.add(g);
        } else {
          wins.set(g, covers[g] != null && (leaf || (worths[g] > 0 && worths[g] >= apart)));
          best[g] = Math.max(worths[g], apart);
          decided.set(g);
        }
      }
      judge(wave, scratch);
    }
    BitSet inside = new BitSet();
    for (int g = groups.size() - 1; g >= 0; g--) {
      for (int part : groups.get(g).parts) {
        inside.set(part, inside.get(g) || wins.get(g));
      }
    }
    wins.andNot(inside);
    return wins.stream().toArray();
  }

  private double isolation(Group group) {
    return 1 / (1 + group.leak / (HALF_LEAK * resolution * resolution));
  }

  // What a group would be worth with a perfect cover.
  private double ceiling(Group group) {
    return group.members.length * (BASE_WORTH + (1 - BASE_WORTH) * isolation(group));
  }

  private void judge(IntArrayList wave, Scratch scratch) {
    scratch.tasks(wave.size(), (i, own) -> worths[wave.getInt(i)] = judge(wave.getInt(i), own));
  }

  // Gives a group its cover, and returns its worth.
  private double judge(int g, Scratch scratch) {
    Group group = groups.get(g);
    double minSpecificity =
        MIN_SPECIFICITY
            - (MIN_SPECIFICITY - MIN_SPECIFICITY_IF_ISOLATED) / (1 + group.leak / (OPEN_LEAK / 2));
    covers[g] = new Cover(block, group.members, minSpecificity, true, parameters, scratch);
    double quality = quality(group, covers[g], scratch);
    // The core of a combinatorial library may run through rings that vary.
    if (!parameters.get(Parameter.COMPLETE_RINGS)
        && group.members.length >= LARGE
        && group.leak <= MAX_OPEN_RING_LEAK
        && covers[g].firstShare() < IN_ALL) {
      Cover open = new Cover(block, group.members, minSpecificity, false, parameters, scratch);
      double openQuality = quality(group, open, scratch);
      if (openQuality > quality) {
        covers[g] = open;
        quality = openQuality;
      }
    }
    return ceiling(group) * quality;
  }

  private double quality(Group group, Cover cover, Scratch scratch) {
    // Each further representative counts half as much, since one core explains better than three.
    // One of the major families of the data is forgiven more variants.
    boolean isMajor = group.members.length >= Math.max(LARGE, MAJOR * block.horizon);
    double quality = 0;
    double weight = 1;
    double told = 0;
    for (Cover.Choice choice : cover.choices) {
      double size = StrictMath.pow(choice.coverage(), COVERAGE_EXPONENT * Math.sqrt(resolution));
      quality += weight * choice.share() * choice.specificity() * choice.contrast() * size;
      weight *= isMajor ? 0.75 : 0.5;
      told += Selection.tells(choice.specificity(), choice.coverage()) ? choice.share() : 0;
    }
    // The update would give up a family that its telling representatives do not carry. And any
    // fragment is specific to a group that holds much of what is in view, so there one must be in
    // all.
    if (told < Selection.MIN_TOLD
        || (3L * group.members.length > block.horizon && cover.firstShare() < IN_ALL)) {
      return 0;
    }
    return quality * unity(group, cover, scratch);
  }

  // A union is worth less if its main core belongs to one side only.
  private double unity(Group group, Cover cover, Scratch scratch) {
    Group seam = tree.seam(group);
    if (seam.parts.length == 0) {
      return 1;
    }
    int[] first = groups.get(seam.parts[0]).members;
    int[] second = groups.get(seam.parts[1]).members;
    double inFirst = cover.supportOfFirst(first, scratch);
    double inSecond = cover.supportOfFirst(second, scratch);
    double least = Math.min(inFirst, inSecond);
    double chance = Math.sqrt((double) first.length * second.length) / block.items.size();
    if (seam.tie < WEAK_TIE * chance && least < 0.9) {
      return 0;
    }
    return Math.max(0.6, Math.min(1, 2 * least / Math.max(0.01, Math.max(inFirst, inSecond))));
  }
}
