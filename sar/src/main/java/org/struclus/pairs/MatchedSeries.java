package org.struclus.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.struclus.activity.Quantity;
import org.struclus.rgroups.RGroupTable;

/**
 * The members of one table that are the same but for one position. Any two with different groups
 * there are a pair, so a thousand members stand for half a million pairs.
 *
 * @param members the best first
 */
record MatchedSeries(int table, String position, List<Member> members) {
  /** A row that has a core, with its place in the table. */
  record Member(int index, RGroupTable.Row row, Quantity value) {}

  /** What the members of a series share. */
  private record Context(String core, String position, List<String> otherGroups) {}

  /** Files each member under each of its contexts, and returns the series that hold a pair. */
  static List<MatchedSeries> in(
      int table, List<Member> members, Comparator<Quantity> bestFirst, Runnable cancellation) {
    List<Member> sorted = new ArrayList<>(members);
    sorted.sort(
        Comparator.comparing(Member::value, bestFirst)
            .thenComparing(member -> Objects.requireNonNull(member.row.core()))
            .thenComparing(member -> String.join(" ", member.row.groups().values())));
    Map<Context, MatchedSeries> byContext = new LinkedHashMap<>();
    for (Member member : sorted) {
      cancellation.run();
      for (String position : member.row.groups().keySet()) {
        byContext
            .computeIfAbsent(
                context(member.row, position),
                context -> new MatchedSeries(table, position, new ArrayList<>(2)))
            .members
            .add(member);
      }
    }
    return byContext.values().stream().filter(MatchedSeries::varies).toList();
  }

  String group(int member) {
    return Objects.requireNonNull(members.get(member).row.groups().get(position));
  }

  Quantity value(int member) {
    return members.get(member).value;
  }

  private boolean varies() {
    for (int member = 1; member < members.size(); member++) {
      if (!group(member).equals(group(0))) {
        return true;
      }
    }
    return false;
  }

  private static Context context(RGroupTable.Row row, String position) {
    List<String> others = new ArrayList<>(row.groups().size());
    row.groups().forEach((at, group) -> others.add(at.equals(position) ? "" : group));
    return new Context(Objects.requireNonNull(row.core()), position, others);
  }
}
