package org.struclus.procedures.store.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.struclus.procedures.store.Member;

/** The members whose nodes were gone when their memberships were to be written. */
public final class LostMembers {
  private static final int MOST_KEPT = 100;

  private final List<Member> first = new ArrayList<>();
  // The noise, and then the clusters by their ids.
  private final BitSet groups = new BitSet();
  private long count;
  private long noise;

  void add(Placement lost) {
    count++;
    noise += lost.assignment().isNoise() ? 1 : 0;
    groups.set(lost.assignment().cluster() + 1);
    if (first.size() < MOST_KEPT) {
      first.add(lost.member());
    }
  }

  IntStream groups() {
    return groups.stream();
  }

  public long count() {
    return count;
  }

  public long noise() {
    return noise;
  }

  public List<Member> first() {
    return first;
  }
}
