package org.struclus.search.query;

import org.jspecify.annotations.Nullable;
import org.struclus.search.molecule.AtomField;

/**
 * What a query asks of an atom: that some of its {@link AtomField fields} have given values, and
 * perhaps more.
 */
record AtomTest(int mask, int value, @Nullable Further further) {
  static final AtomTest ANY = new AtomTest(0, 0, null);
  static final AtomTest NEVER = new AtomTest(0, 1, null);

  /** A test of an atom of the matcher's present molecule. */
  interface Further {
    boolean holds(QueryMatcher matcher, int atom);
  }

  static AtomTest of(AtomField field, int value) {
    int packed = field.pack(value);
    return field.of(packed) == value ? new AtomTest(field.mask(), packed, null) : NEVER;
  }

  static AtomTest of(Further test) {
    return new AtomTest(0, 0, test);
  }

  boolean holds(QueryMatcher matcher, int atom) {
    return (matcher.molecule().atom(atom) & mask) == value
        && (further == null || further.holds(matcher, atom));
  }

  /** Returns the value that a field must have, or -1 if it is free. */
  int certain(AtomField field) {
    return (mask & field.mask()) == field.mask() ? field.of(value) : -1;
  }

  AtomTest and(AtomTest other) {
    if (isNever() || other.isNever() || ((value ^ other.value) & mask & other.mask) != 0) {
      return NEVER;
    }
    Further first = further;
    Further second = other.further;
    return new AtomTest(
        mask | other.mask,
        value | other.value,
        first == null || second == null
            ? (first == null ? second : first)
            : (matcher, atom) -> first.holds(matcher, atom) && second.holds(matcher, atom));
  }

  /** The bits on which both agree stay certain. */
  AtomTest or(AtomTest other) {
    if (isNever() || other.isNever()) {
      return isNever() ? other : this;
    }
    int agreed = mask & other.mask & ~(value ^ other.value);
    return new AtomTest(
        agreed,
        value & agreed,
        (matcher, atom) -> holds(matcher, atom) || other.holds(matcher, atom));
  }

  AtomTest not() {
    return of((matcher, atom) -> !holds(matcher, atom));
  }

  private boolean isNever() {
    return (value & ~mask) != 0;
  }
}
