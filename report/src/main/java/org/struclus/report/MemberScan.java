package org.struclus.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ActivityTally;
import org.struclus.activity.Assay;
import org.struclus.activity.GroupValues;
import org.struclus.activity.Measurement;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Cluster;
import org.struclus.report.ReportSource.Member;
import org.struclus.report.ReportSource.Members;
import org.struclus.report.ReportSource.Structure;

/**
 * One pass over the members of a cluster or of the noise. It keeps a bounded number of them, and of
 * the others only the chosen property's value, in a tally.
 */
final class MemberScan {
  private static final int LONGEST_NAME = 120;
  // Spare candidates take the place of further copies of one structure.
  private static final int CANDIDATES_FOR_EACH_SHOWN = 4;
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::distance)
          .thenComparing(Candidate::id)
          .thenComparing(candidate -> candidate.member.key());

  private final @Nullable Assay assay;
  private final @Nullable ActivityTally<String> tally;
  private final Runnable cancellation;

  /** What the pass found. */
  record Result(List<Specimen> shown, List<String> names) {}

  private record Candidate(Member member, String id, double distance, Measurement value) {}

  /** How far a member is from those that should be shown. */
  private interface Distance {
    double of(String id, double coverage, boolean exemplar);
  }

  MemberScan(@Nullable Assay assay, Runnable cancellation) {
    this.assay = assay;
    tally = assay == null ? null : new ActivityTally<>(assay, Comparator.<String>naturalOrder());
    this.cancellation = cancellation;
  }

  /** Prefers the exemplar, and then the members whose coverage is nearest to the cluster's. */
  Result typical(Cluster cluster, int shown, int names) {
    double mean = cluster.coverage();
    return scan(
        cluster.id(),
        cluster.members(),
        shown,
        names,
        (id, coverage, exemplar) -> exemplar ? -1 : Math.abs(coverage - mean));
  }

  /** Prefers the members with the smallest hash of their ids, whatever order the source has. */
  Result sample(int clusterId, Members members, int shown, int names) {
    return scan(
        clusterId,
        members,
        shown,
        names,
        (id, coverage, exemplar) -> (double) Hashing.mix(id.hashCode()));
  }

  /**
   * Ranks all that was scanned, or returns null if no property was chosen.
   *
   * @param groups are read again only to say which properties there are, if none has this one
   */
  @Nullable AssayResults results(String clustering, Stream<Members> groups) {
    if (assay == null || tally == null) {
      return null;
    }
    if (tally.isEmpty()) {
      Set<String> keys = new HashSet<>();
      groups.forEach(
          members ->
              members.forEach(
                  (member, coverage, exemplar) -> {
                    cancellation.run();
                    keys.addAll(member.properties().keySet());
                  }));
      if (!keys.contains(assay.property())) {
        throw assay.missingFrom(clustering, keys);
      }
    }
    return new AssayResults(assay, tally.rank("the clustering '" + clustering + "'"));
  }

  private Result scan(int clusterId, Members members, int shown, int names, Distance distance) {
    int kept = Math.max(names, shown * CANDIDATES_FOR_EACH_SHOWN);
    PriorityQueue<Candidate> best = new PriorityQueue<>(BEST_FIRST.reversed());
    GroupValues<String> values = tally == null ? null : tally.group(clusterId);
    members.forEach(
        (member, coverage, exemplar) -> {
          cancellation.run();
          Measurement value = assay == null ? Measurement.NONE : assay.read(member::property);
          String id = text(member.id());
          if (values != null) {
            values.add(id, value);
          }
          best.add(new Candidate(member, id, distance.of(id, coverage, exemplar), value));
          if (best.size() > kept) {
            best.remove();
          }
        });
    List<Candidate> ranked = best.stream().sorted(BEST_FIRST).toList();
    return new Result(
        distinct(ranked, shown),
        ranked.stream().limit(names).map(it -> specimen(it, null).nameAndId()).toList());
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

  private static String text(Object value) {
    return Formatting.shortened(Formatting.of(value), LONGEST_NAME);
  }
}
