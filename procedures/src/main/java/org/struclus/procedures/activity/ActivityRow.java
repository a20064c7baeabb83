package org.struclus.procedures.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.activity.Better;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.ClusterActivity.Hits;
import org.struclus.activity.Quantity;
import org.struclus.config.ConfigReader;

/** A row of {@code struclus.activity}. */
public record ActivityRow(
    long clusterId,
    Node cluster,
    long size,
    long measured,
    @Nullable Double median,
    @Nullable String medianQualifier,
    @Nullable Node best,
    String better,
    @Nullable Long actives,
    @Nullable Double hitRate,
    @Nullable Double enrichment,
    @Nullable Double pValue,
    @Nullable Double qValue,
    @Nullable Long undecided,
    long unreadable,
    List<String> unreadableValues) {

  static ActivityRow of(ClusterActivity<Node> activity, Node cluster, Better better) {
    Quantity median = activity.median();
    Hits hits = activity.hits();
    return new ActivityRow(
        activity.clusterId(),
        cluster,
        activity.size(),
        activity.measured(),
        median == null ? null : median.value(),
        median == null ? null : median.qualifier().bound(),
        activity.best(),
        ConfigReader.nameOf(better),
        hits == null ? null : Long.valueOf(hits.actives()),
        hits == null ? null : hits.rate(),
        hits == null ? null : hits.enrichment(),
        activity.pValue(),
        activity.qValue(),
        hits == null ? null : Long.valueOf(hits.undecided()),
        activity.unreadable(),
        activity.unreadableValues());
  }
}
