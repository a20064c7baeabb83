package org.struclus.cluster.standard;

/**
 * Every fitted constant of the {@code standard} preset. docs/benchmarks.md names the data that they
 * were fitted on. None is read when a model assigns a graph, so stored clusterings do not depend on
 * them.
 */
final class Tuning {
  // Links

  /** The most items that are compared all with all, unless all the data are a few such blocks. */
  static final int BLOCK = 4_096;

  /** How often the items are cut into blocks. */
  static final int BLOCKINGS = 4;

  /** A feature in so few items counts half for blocking: it can bring few of them together. */
  static final double FEW_HOLDERS = 10;

  /** How many neighbours each item keeps. */
  static final int NEIGHBOURS = 30;

  /** Less similar items are never neighbours. */
  static final double MIN_SIMILARITY = 0.12;

  /** How many of its neighbours are an item's kin, and witness which features cohere. */
  static final int KIN = 12;

  // Series

  /** A link counts for a series by what its similarity has above this threshold. */
  static final double SERIES_SIMILARITY = 0.34;

  /** The share of the crowding that is added to the threshold. */
  static final double CROWDING_WEIGHT = 0.3;

  /** From this crowding on, an item has more analogues than its list can hold. */
  static final double OVERFLOW = 0.43;

  /** How steeply the links that such an item lacks grow with its crowding. */
  static final double OVERFLOW_EXPONENT = 4;

  /** The mean link weight, over all pairs, above which two groups are one series. */
  static final double SERIES_DENSITY = 0.007;

  /** Two items that no series takes form a pair if they are so similar. */
  static final double PAIR_SIMILARITY = 0.4;

  // The tree and its cut

  /** A link weighs this power of its kinship, so that distant kin barely count. */
  static final int KINSHIP_EXPONENT = 4;

  /** Groups that are tied more weakly are never joined. */
  static final double MIN_TIE = 0.0005;

  /** A union that leaks more, at a resolution of 1, is no family. */
  static final double MAX_LEAK = 0.03;

  /** From this size on, a union may leak more in proportion to its size. */
  static final double LARGE_UNION = 500;

  /** No union that leaks more is a family, however large. */
  static final double MAX_LARGE_LEAK = 0.1;

  /** A union is not judged if the next one above it is larger by less than this share. */
  static final double NEARLY_SAME = 0.05;

  /** This power of a group's share of the data adds to its leak: the whole is always isolated. */
  static final double BULK_EXPONENT = 5;

  /** A group's <em>loss</em> is its leak times this power of its size. */
  static final double SIZE_EXPONENT = 0.7;

  /** Losses below this are all alike. */
  static final double LEAST_LOSS = 0.012;

  /** A group's worth falls with this power of its loss. */
  static final double LOSS_EXPONENT = 0.155;

  /** A member is explained to this power of the coverage of its core. */
  static final double COVERAGE_EXPONENT = 0.33;

  /** What a member counts for if only a variant explains it. */
  static final double VARIANT_WORTH = 0.7;

  /** A group's quality grows with this power of the share of its members that hold a main core. */
  static final double UNITY_EXPONENT = 0.3;

  /** What a union is worth beside a series that is as good. */
  static final double UNION_WORTH = 0.85;

  /** That worth falls with this power of the resolution. */
  static final double RESOLUTION_EXPONENT = 0.2;

  // Cores

  /** A core is mined in so many members. */
  static final int MINED = 48;

  /** A group is judged by so many members. */
  static final int JUDGED = 64;

  /** A family's representatives and profile come from so many members. */
  static final int DESCRIBED = 2_000;

  /** The most growths of a main core from one guide. A variant gets two. */
  static final int STARTS = 16;

  /** Unrelated graphs share a pattern of this size by chance, so only the rest of a core counts. */
  static final double CHANCE_SIZE = 7;

  /** A main core's merit is that rest times this power of the share of members that contain it. */
  static final double SHARE_EXPONENT = 4;

  /** What a core's merit counts for if it may hold only some rings of a fused system. */
  static final double BROKEN_SYSTEM = 0.33;

  /** A main core that this share of the members contain is enough. */
  static final double NEARLY_ALL = 0.9;

  /** A core that is this share of its members needs no further search. */
  static final double SUBSTANTIAL = 0.5;

  /** The parts that a core takes up in all its holders but one must add up to this share of one. */
  static final double EVIDENCE = 0.4;

  /** A skeleton of one element with no more vertices, such as benzene, explains only its like. */
  static final int BARE_VERTICES = 8;

  /** So many items stand for all the data when a core is tested for being commonplace. */
  static final int BACKGROUND = 4_096;

  /** A core in no more of them is rare, however small its group. */
  static final int RARE_HOLDERS = 4;

  /** Any other is commonplace if its members are less than this share of its holders. */
  static final double MIN_SPECIFICITY = 0.05;

  /** So many holders are not counted against it, since a project's series are all related. */
  static final int FEW_OUTSIDERS = 400;

  /** A variant has the chance size in common with its main core, and this share of it more. */
  static final double VARIANT_OVERLAP = 0.2;

  /** A core that is this share of another, or of its members, is nearly the same thing. */
  static final double NEAR_COPY = 0.75;

  /** So many members of a family with another core are a cluster of their own. */
  static final int STAND_ALONE = 150;

  /** So is this share of the family, if they are enough to be each other's kin. */
  static final double RIVAL_SHARE = 0.4;

  // Membership

  /** The most features in a cluster's profile. */
  static final int PROFILE_FEATURES = 160;

  /** The highest bar, so that a cluster of near copies still takes an ordinary analogue. */
  static final double MAX_BAR = 0.65;

  // The loop

  /** The noise is searched again while an iteration finds a home for this share of all graphs. */
  static final double MIN_GAIN = 0.05;

  private Tuning() {}
}
