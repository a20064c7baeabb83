package org.struclus.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Better;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.Quantity;
import org.struclus.config.ConfigReader;

/** Writes {@code clusters.csv}: each cluster with its best representative, and its activity. */
public final class ClusterTable {
  private static final List<String> COLUMNS =
      List.of("clusterId", "size", "smiles", "smarts", "name", "coverage");
  private static final List<String> ACTIVITY_COLUMNS =
      List.of(
          "measured",
          "median",
          "medianQualifier",
          "best",
          "better",
          "actives",
          "hitRate",
          "enrichment",
          "pValue",
          "qValue",
          "undecided",
          "unreadable",
          "unreadableValues");

  private ClusterTable() {}

  /** A cluster. */
  public record Line(
      int clusterId, int size, String smiles, String smarts, String name, double coverage) {}

  /** Takes the clusters in the order of their ids. */
  public static void write(List<Line> clusters, Writer out) throws IOException {
    MemberCsv csv = new MemberCsv(out, COLUMNS);
    for (Line cluster : clusters) {
      csv.write(cells(cluster));
    }
    csv.flush();
  }

  /** Writes them in the order of a ranking, whose members are ids. */
  public static void write(
      List<Line> clusters, List<ClusterActivity<String>> ranking, Better better, Writer out)
      throws IOException {
    MemberCsv csv = new MemberCsv(out, ColumnTitles.joined(COLUMNS, ACTIVITY_COLUMNS));
    for (ClusterActivity<String> activity : ranking) {
      Quantity median = activity.median();
      ClusterActivity.Hits hits = activity.hits();
      List<@Nullable Object> row = new ArrayList<>(cells(clusters.get(activity.clusterId())));
      row.add(activity.measured());
      row.add(median == null ? null : median.value());
      row.add(median == null ? null : median.qualifier().bound());
      row.add(activity.best());
      row.add(ConfigReader.nameOf(better));
      row.add(hits == null ? null : hits.actives());
      row.add(hits == null ? null : hits.rate());
      row.add(hits == null ? null : hits.enrichment());
      row.add(activity.pValue());
      row.add(activity.qValue());
      row.add(hits == null ? null : hits.undecided());
      row.add(activity.unreadable());
      row.add(activity.unreadable() == 0 ? null : String.join("; ", activity.unreadableValues()));
      csv.write(row);
    }
    csv.flush();
  }

  private static List<Object> cells(Line cluster) {
    return List.of(
        cluster.clusterId,
        cluster.size,
        cluster.smiles,
        cluster.smarts,
        cluster.name,
        cluster.coverage);
  }
}
