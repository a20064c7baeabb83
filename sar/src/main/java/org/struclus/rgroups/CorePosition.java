package org.struclus.rgroups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One atom of a core, and what the members have on it. Their groups are dealt into slots: first
 * those that all members have, then the others. A slot is part of the core until it gets a number.
 */
final class CorePosition {
  private final int position;
  private final List<CoreMatch> matches;
  // For each member, its groups in the order of the slots.
  private final List<List<Substituent>> groups = new ArrayList<>();
  private final List<Set<String>> values = new ArrayList<>();
  private final IntArrayList numbers = new IntArrayList();

  CorePosition(List<CoreMatch> matches, int position) {
    this.matches = matches;
    this.position = position;
    int slots = 0;
    for (CoreMatch match : matches) {
      groups.add(match.at(position));
      slots = Math.max(slots, groups.get(groups.size() - 1).size());
    }
    if (slots > 1) {
      alignPairs(putSharedFirst());
    }
    while (numbers.size() < slots) {
      addSlot();
    }
  }

  int slotCount() {
    return numbers.size();
  }

  /** Returns a slot's column, or 0. */
  int number(int slot) {
    return numbers.getInt(slot);
  }

  void setNumber(int slot, int number) {
    numbers.set(slot, number);
  }

  /** Returns the numbers of its columns. */
  int[] numbers() {
    return numbers.intStream().filter(number -> number > 0).toArray();
  }

  /** Returns the different groups in a slot, with the empty string for hydrogen. */
  Set<String> values(int slot) {
    return values.get(slot);
  }

  boolean varies(int slot) {
    return values.get(slot).size() > 1;
  }

  List<Substituent> groups(int member) {
    return groups.get(member);
  }

  @Nullable Substituent group(int member, int slot) {
    return slot < groups.get(member).size() ? groups.get(member).get(slot) : null;
  }

  /** Tells whether a member has a hydrogen for a slot that it has no group for. */
  boolean hasHydrogen(int member, int slot) {
    return slot - groups.get(member).size() < matches.get(member).hydrogens(position);
  }

  /** Makes a column here, even if nothing varies, unless no member has anything to put in it. */
  boolean claim(int number) {
    int slot = -1;
    for (int other = slotCount() - 1; other >= 0; other--) {
      if (number(other) == 0 && (slot < 0 || varies(other) || !varies(slot))) {
        slot = other;
      }
    }
    if (slot < 0) {
      slot = slotCount();
      addSlot();
    }
    setNumber(slot, values(slot).isEmpty() ? 0 : number);
    return number(slot) > 0;
  }

  private void addSlot() {
    int slot = numbers.size();
    Set<String> found = new HashSet<>();
    for (int member = 0; member < matches.size(); member++) {
      Substituent group = group(member, slot);
      if (group != null || hasHydrogen(member, slot)) {
        found.add(group == null ? "" : group.smiles());
      }
    }
    values.add(found);
    numbers.add(0);
  }

  private int putSharedFirst() {
    int shared = 0;
    for (Substituent candidate : List.copyOf(groups.get(0))) {
      int from = shared;
      if (groups.stream().allMatch(own -> indexOf(own, candidate.smiles(), from) >= 0)) {
        groups.forEach(own -> own.add(from, own.remove(indexOf(own, candidate.smiles(), from))));
        shared++;
      }
    }
    return shared;
  }

  /** The larger of two groups comes first, unless the slots have fewer values the other way. */
  private void alignPairs(int first) {
    List<List<int[]>> options = new ArrayList<>();
    GroupIds ids = new GroupIds();
    for (List<Substituent> own : groups) {
      List<int[]> ways = new ArrayList<>();
      if (own.size() == first + 2) {
        String larger = own.get(first).smiles();
        String smaller = own.get(first + 1).smiles();
        ways.add(ids.of(larger, smaller));
        ways.add(ids.of(smaller, larger));
      } else {
        ways.add(own.size() == first + 1 ? ids.of(own.get(first).smiles(), "") : new int[0]);
      }
      options.add(ways);
    }
    int[] swapped = FewestTraits.choose(options, ids.prices(), () -> {});
    for (int member = 0; member < swapped.length; member++) {
      if (swapped[member] > 0) {
        Collections.swap(groups.get(member), first, first + 1);
      }
    }
  }

  private static int indexOf(List<Substituent> groups, String smiles, int from) {
    for (int i = from; i < groups.size(); i++) {
      if (groups.get(i).smiles().equals(smiles)) {
        return i;
      }
    }
    return -1;
  }

  /** Numbers the groups of two slots as traits. */
  private static final class GroupIds {
    private final Map<String, Integer> ids = new HashMap<>();

    int[] of(String first, String second) {
      int a = 2 * ids.computeIfAbsent(first, key -> ids.size());
      int b = 2 * ids.computeIfAbsent(second, key -> ids.size()) + 1;
      return new int[] {Math.min(a, b), Math.max(a, b)};
    }

    double[] prices() {
      double[] prices = new double[2 * ids.size()];
      Arrays.fill(prices, 1);
      return prices;
    }
  }
}
