package org.struclus.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Measurement;
import org.struclus.activity.Quantity;
import org.struclus.graph.Hashing;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Cluster;
import org.struclus.report.ReportSource.Member;
import org.struclus.report.ReportSource.Members;
import org.struclus.report.markup.Formatting;

/**
 * One pass over the members of a cluster or of the noise, which keeps a bounded number of them: the
 * most active, and among equals the most typical. Their order in the source plays no part.
 */
final class MemberScan {
  private final ReportConfig config;
  private final @Nullable AssayResults results;
  private final boolean everySmiles;
  private final Runnable cancellation;
  private final Comparator<Candidate> bestFirst;

  private record Candidate(
      Member member, String id, Measurement value, double merit, double distance, int core) {}

  /** Takes whether members that are not drawn keep their SMILES too. */
  MemberScan(
      ReportConfig config,
      @Nullable AssayResults results,
      boolean everySmiles,
      Runnable cancellation) {
    this.everySmiles = everySmiles;
    this.config = config;
    this.results = results;
    this.cancellation = cancellation;
    // A bound has the merit of its number, but ranks beyond it.
    Comparator<Quantity> bounds =
        results == null ? Comparator.naturalOrder() : results.assay().scale().bestFirst();
    bestFirst =
        Comparator.comparingDouble((Candidate it) -> -it.merit)
            .thenComparing(
                it -> requireNonNullElse(it.value.quantity(), Quantity.exactly(0)), bounds)
            .thenComparingDouble(Candidate::distance)
            .thenComparing(Candidate::id)
            .thenComparing(it -> it.member.key());
  }

  /** Takes those as typical whose coverage is nearest to the cluster's. */
  List<Specimen> of(Cluster cluster, int drawn, int named) {
    double mean = cluster.coverage();
    return scan(cluster.members(), drawn, named, (id, coverage) -> Math.abs(coverage - mean));
  }

  /** Takes a sample, by the hashes of the ids. */
  List<Specimen> ofNoise(Members noise, int drawn, int named) {
    return scan(noise, drawn, named, (id, coverage) -> (double) Hashing.mix(id.hashCode()));
  }

  private List<Specimen> scan(
      Members members, int drawn, int named, ToDoubleBiFunction<String, Double> distance) {
    int kept = Math.max(drawn, named);
    if (kept == 0) {
      return List.of();
    }
    PriorityQueue<Candidate> best = new PriorityQueue<>(bestFirst.reversed());
    members.forEach(
        (member, coverage, core) -> {
          cancellation.run();
          String id = Formatting.line(member.id());
          Measurement value =
              results == null ? Measurement.NONE : results.assay().read(member::property);
          double merit = results == null ? Double.NaN : results.merit(value);
          best.add(
              new Candidate(
                  member, id, value, merit, distance.applyAsDouble(id, coverage), core.getAsInt()));
          if (best.size() > kept) {
            best.remove();
          }
        });
    List<Specimen> specimens = new ArrayList<>();
    for (Candidate candidate : best.stream().sorted(bestFirst).toList()) {
      cancellation.run();
      specimens.add(specimen(candidate, specimens.size() < drawn));
    }
    return specimens;
  }

  private Specimen specimen(Candidate candidate, boolean drawn) {
    Member member = candidate.member;
    String name = Formatting.line(requireNonNullElse(member.name(), ""));
    return new Specimen(
        candidate.id,
        (name.isBlank() || name.equals(candidate.id)) ? "" : name,
        (drawn || everySmiles) ? requireNonNullElse(member.smiles(), "") : "",
        candidate.value,
        candidate.core,
        drawn ? member.structure() : null,
        drawn ? PropertyColumns.read(member, config) : Map.of());
  }
}
