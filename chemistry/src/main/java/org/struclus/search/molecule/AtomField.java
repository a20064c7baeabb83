package org.struclus.search.molecule;

/** The facts about an atom that are packed into one int, so that a query tests them all at once. */
public enum AtomField {
  ELEMENT(0, 7, 0),
  AROMATIC(7, 1, 0),
  IN_RING(8, 1, 0),
  /** All its hydrogens, also those that are atoms themselves. */
  HYDROGENS(9, 4, 0),
  /** The hydrogens that are only a count. */
  COUNTED_HYDROGENS(13, 4, 0),
  DEGREE(17, 4, 0),
  /** Its bonds and counted hydrogens. */
  CONNECTIONS(21, 4, 0),
  CHARGE(25, 5, -16),
  /** Whether this oxide was drawn with a double bond to a nitrogen of five bonds. */
  DRAWN_AS_OXO(30, 1, 0);

  private final int shift;
  private final int largest;
  private final int least;

  AtomField(int shift, int bits, int least) {
    this.shift = shift;
    this.largest = (1 << bits) - 1;
    this.least = least;
  }

  public int mask() {
    return largest << shift;
  }

  /** Returns the bits of a value. One beyond the field's range counts as the end of the range. */
  public int pack(int value) {
    return Math.max(0, Math.min(largest, value - least)) << shift;
  }

  public int of(int atom) {
    return (atom >>> shift & largest) + least;
  }

  int pack(boolean flag) {
    return pack(flag ? 1 : 0);
  }
}
