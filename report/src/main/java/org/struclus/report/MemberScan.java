package org.struclus.report;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Cluster;
import org.struclus.report.ReportSource.Member;
import org.struclus.report.ReportSource.Members;
import org.struclus.report.ReportSource.Structure;

/**
 * One pass over the members of a cluster or of the noise. It keeps a bounded number of them, and of
 * the others only the chosen property's value.
 */
final class MemberScan {
  private static final int LONGEST_NAME = 120;
  // Spare candidates take the place of further copies of one structure.
  private static final int CANDIDATES_FOR_EACH_SHOWN = 4;
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::distance)
          .thenComparing(Candidate::id)
          .thenComparing(candidate -> candidate.member.key());

  private final @Nullable String property;
  private final Runnable cancellation;

  /**
   * What the pass found.
   *
   * @param otherNumericKeys those of one member, if none has a value: for the error message
   */
  record Result(
      List<Specimen> shown,
      List<String> names,
      DoubleArrayList values,
      Set<String> otherNumericKeys) {}

  private record Candidate(Member member, String id, double distance, double value) {}

  /** How far a member is from those that should be shown. */
  private interface Distance {
    double of(String id, double coverage, boolean exemplar);
  }

  MemberScan(@Nullable String property, Runnable cancellation) {
    this.property = property;
    this.cancellation = cancellation;
  }

  /** Prefers the exemplar, and then the members whose coverage is nearest to the cluster's. */
  Result typical(Cluster cluster, int shown, int names) {
    double mean = cluster.coverage();
    return scan(
        cluster.members(),
        shown,
        names,
        (id, coverage, exemplar) -> exemplar ? -1 : Math.abs(coverage - mean));
  }

  /** Prefers the members with the smallest hash of their ids, whatever order the source has. */
  Result sample(Members members, int shown, int names) {
    return scan(
        members, shown, names, (id, coverage, exemplar) -> (double) Hashing.mix(id.hashCode()));
  }

  private Result scan(Members members, int shown, int names, Distance distance) {
    int kept = Math.max(names, shown * CANDIDATES_FOR_EACH_SHOWN);
    PriorityQueue<Candidate> best = new PriorityQueue<>(BEST_FIRST.reversed());
    DoubleArrayList values = new DoubleArrayList();
    Set<String> numericKeys = new HashSet<>();
    boolean[] first = {true};
    members.forEach(
        (member, coverage, exemplar) -> {
          cancellation.run();
          double value = property == null ? Double.NaN : number(member.property(property));
          if (!Double.isNaN(value)) {
            values.add(value);
          } else if (first[0] && property != null) {
            addNumericKeys(member, numericKeys);
          }
          first[0] = false;
          String id = text(member.id());
          best.add(new Candidate(member, id, distance.of(id, coverage, exemplar), value));
          if (best.size() > kept) {
            best.remove();
          }
        });
    List<Candidate> ranked = best.stream().sorted(BEST_FIRST).toList();
    return new Result(
        distinct(ranked, shown),
        ranked.stream().limit(names).map(it -> specimen(it, null).nameAndId()).toList(),
        values,
        numericKeys);
  }

  private List<Specimen> distinct(List<Candidate> ranked, int count) {
    List<Specimen> specimens = new ArrayList<>();
    Set<LabelledGraph> seen = new HashSet<>();
    for (int i = 0; i < ranked.size() && specimens.size() < count; i++) {
      cancellation.run();
      Structure structure = ranked.get(i).member.structure();
      boolean needed = ranked.size() - i <= count - specimens.size();
      if (structure == null || seen.add(structure.graph().canonical()) || needed) {
        specimens.add(specimen(ranked.get(i), structure));
      }
    }
    return specimens;
  }

  private static Specimen specimen(Candidate candidate, @Nullable Structure structure) {
    Object given = candidate.member.name();
    String name = given == null ? "" : text(given);
    return new Specimen(
        name.isBlank() ? candidate.id : name, candidate.id, structure, candidate.value);
  }

  private static void addNumericKeys(Member member, Set<String> keys) {
    member
        .properties()
        .forEach(
            (key, value) -> {
              if (!Double.isNaN(number(value))) {
                keys.add(key);
              }
            });
  }

  private static double number(@Nullable Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : Double.NaN;
  }

  private static String text(Object value) {
    return Formatting.shortened(Formatting.of(value), LONGEST_NAME);
  }
}
