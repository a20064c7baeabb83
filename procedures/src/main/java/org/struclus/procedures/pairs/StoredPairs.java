package org.struclus.procedures.pairs;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import org.struclus.activity.Assay;
import org.struclus.activity.Measurement;
import org.struclus.activity.Quantity;
import org.struclus.pairs.MatchedPairs;
import org.struclus.pairs.PairScale;
import org.struclus.procedures.activity.MemberMeasurements;
import org.struclus.procedures.rgroups.SeriesReader;
import org.struclus.procedures.rgroups.StoredSeries;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.NodeReads;
import org.struclus.rgroups.RGroupTable;

/**
 * The clusters in which pairs are sought. They are read first, and decomposed later, where that
 * holds up no writer. What {@link SeriesReader} reserves for each row also covers its series.
 */
public final class StoredPairs {
  // Without an assay, the work can stop after each round of so many clusters.
  private static final int ROUND = 64;

  private final PairsConfig config;
  private final Job job;
  private final List<StoredSeries> clusters = new ArrayList<>();
  private final List<List<Measurement>> measurements = new ArrayList<>();

  /** Reads the clusters. Call it inside {@code Catalog.reading}. */
  public StoredPairs(Transaction transaction, Node clustering, PairsConfig config, Job job) {
    this.config = config;
    this.job = job;
    SeriesReader reader = new SeriesReader(clustering, job);
    Assay assay = config.assay();
    if (assay != null) {
      MemberMeasurements.requireProperty(assay, clustering, job::checkCancelled);
    }
    List<Long> ids = requireNonNullElseGet(config.clusterIds(), reader::clusterIds);
    job.progress().phase("reading", ids.stream().mapToLong(reader::size).sum());
    for (long id : ids) {
      StoredSeries cluster = reader.read(id);
      List<Measurement> values =
          assay == null
              ? List.of()
              : cluster.members().stream()
                  .map(member -> measure(transaction, assay, member))
                  .toList();
      if (assay == null || values.stream().anyMatch(value -> !value.isEmpty())) {
        clusters.add(cluster);
        measurements.add(values);
      }
    }
  }

  /** Makes the tables, and returns rows that are found as they are taken. */
  public Stream<PairRow> rows(Transaction callers) {
    Assay assay = config.assay();
    PairScale scale =
        assay == null
            ? null
            : PairScale.of(assay, measurements.stream().flatMap(List::stream).toList());
    MatchedPairs pairs =
        new MatchedPairs(scale == null ? null : scale.scale(), job::checkCancelled);
    job.progress().phase("decomposing", clusters.size());
    int done = 0;
    while (done < clusters.size() && (scale != null || pairs.atLeast() < config.limit())) {
      for (List<RGroupTable.Row> table : tables(done)) {
        if (scale == null) {
          pairs.add(table);
        } else {
          pairs.add(table, scale.values(measurements.get(done)));
        }
        done++;
      }
    }
    job.progress().phase("pairing");
    return pairs.stream(config.minDifference())
        .flatMap(pair -> row(callers, pair).stream())
        .limit(config.limit());
  }

  private List<List<RGroupTable.Row>> tables(int first) {
    return job.workers()
        .map(
            Math.min(ROUND, clusters.size() - first),
            () -> clusters,
            (all, i) -> {
              List<RGroupTable.Row> table = all.get(first + i).table(null, job::checkCancelled);
              job.progress().advance(1);
              return table;
            });
  }

  private static Measurement measure(
      Transaction transaction, Assay assay, StoredSeries.Entry member) {
    try {
      return MemberMeasurements.of(assay, transaction.getNodeByElementId(member.elementId()));
    } catch (NotFoundException deletedMeanwhile) {
      return Measurement.NONE;
    }
  }

  // Either node may have been deleted since it was read.
  private Optional<PairRow> row(Transaction callers, MatchedPairs.Pair pair) {
    StoredSeries cluster = clusters.get(pair.table());
    Optional<Node> a =
        NodeReads.stillThere(callers, cluster.members().get(pair.a()).elementId(), null);
    Optional<Node> b =
        NodeReads.stillThere(callers, cluster.members().get(pair.b()).elementId(), null);
    if (a.isEmpty() || b.isEmpty()) {
      return Optional.empty();
    }
    Quantity difference = pair.difference();
    return Optional.of(
        new PairRow(
            cluster.clusterId(),
            a.get(),
            b.get(),
            pair.position(),
            pair.groupA(),
            pair.groupB(),
            difference == null ? null : difference.value(),
            difference == null ? null : difference.qualifier().bound()));
  }
}
