package org.struclus.hierarchy.draft;

/** The constants that shape a tree. A size is vertices plus edges. */
final class TreeRules {

  /** A common core has at least this size, which is that of four vertices in a row. */
  static final int SMALLEST_CORE = 7;

  /** The common core of a cluster's representatives is at least this share of the smaller. */
  static final double VARIANT_OVERLAP = 0.25;

  /** A core that stands for no representative holds at least this many graphs. */
  static final int FEWEST_GRAPHS = 3;

  /** A cluster is described by the features of this many members. */
  static final int PROFILED = 12;

  /** A feature belongs to a cluster if this share of its members has it. */
  static final double TYPICAL = 0.5;

  /** Each cluster or noise graph has at most this many relatives. */
  static final int RELATIVES = 6;

  /** Relatives have at least this Jaccard similarity. */
  static final double RELATED = 0.28;

  /** The common core of relatives is at least this share of their graphs' mean size. */
  static final double FAMILY_COVERAGE = 0.25;

  /**
   * Unless the graphs are small, it is also more than a ring and one more vertex, as chance gives.
   */
  static final int BEYOND_CHANCE = 16;

  /** So many ring systems, those that lead most graphs, are roots that can take in rarer ones. */
  static final int MAIN_ROOTS = 100;

  /** Each takes in at most this many. */
  static final int MOST_ADOPTED = 16;

  /** A core with more cores than this directly below it gets a level between. */
  static final int CROWD = 12;

  /** So does a core with more children than this, counting noise graphs. */
  static final int NOISY_CROWD = 40;

  /** A core with at least this many members directly below it is searched for subseries. */
  static final int LARGE = 6;

  /** A subseries adds at least this size to its parent. */
  static final int SUBSERIES_GAIN = 4;

  private TreeRules() {}
}
