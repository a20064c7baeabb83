package org.struclus.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.length;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Substructure;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Model;
import org.struclus.cluster.ShardedClustering;
import org.struclus.staging.Staging;

/** The result of a run as DataFrames. A plain graph has no SMARTS or SMILES. */
final class ResultFrames {
  private static final String MEMBERS =
      "dataset string, id string, clusterId long, coverage double, smarts string";
  private static final String CLUSTERS =
      "clusterId long, size long, coverage double, exemplar string";
  private static final String REPRESENTATIVES =
      "clusterId long, rank long, smarts string, smiles string, support double, specificity double";
  private static final String PROBLEMS =
      "dataset string, record string, reason string, kind string";

  private ResultFrames() {}

  static Dataset<Row> members(FinishedRun result) {
    // Once for each representative, and not for each partition that has a member of it.
    List<String[]> written =
        clusterIds(result).map(eachCluster(result, ResultFrames::smarts)).collect();
    Broadcast<String[][]> smarts = result.context().broadcast(written.toArray(String[][]::new));
    JavaRDD<Row> rows =
        result
            .members()
            .map(
                member -> {
                  Assignment to = member.assignment();
                  return RowFactory.create(
                      member.key().dataset(),
                      member.key().id(),
                      (long) to.cluster(),
                      to.coverage(),
                      to.isNoise() ? null : smarts.value()[to.cluster()][to.representative()]);
                });
    return result.spark().createDataFrame(rows, StructType.fromDDL(MEMBERS));
  }

  static Dataset<Row> clusters(FinishedRun result) {
    List<Row> rows = new ArrayList<>();
    for (Staging.Group group : result.groups()) {
      rows.add(
          RowFactory.create(
              (long) rows.size(),
              (long) group.summary().size(),
              group.summary().coverage(),
              group.exemplar().id()));
    }
    return result
        .spark()
        .createDataFrame(rows, StructType.fromDDL(CLUSTERS))
        .join(representatives(result, 1).drop("rank"), "clusterId")
        .sort(col("clusterId"));
  }

  static Dataset<Row> representatives(FinishedRun result) {
    return representatives(result, Integer.MAX_VALUE);
  }

  /** Returns the problems with their kind. Numbered records come in their order. */
  static Dataset<Row> problems(SparkSession spark, RddShards shards) {
    return spark
        .createDataFrame(
            shards.flatMap(
                (holding, state) ->
                    holding.problems().map(problem -> RowFactory.create((Object[]) problem))),
            StructType.fromDDL(PROBLEMS))
        .repartition(1)
        .sortWithinPartitions(col("dataset"), length(col("record")), col("record"), col("reason"));
  }

  private interface OfCluster<T> extends Serializable {
    T apply(ShardedClustering clustering, int cluster, @Nullable Preparer preparer);
  }

  private static Dataset<Row> representatives(FinishedRun result, int ofEach) {
    JavaRDD<Row> rows =
        clusterIds(result)
            .map(
                eachCluster(
                    result,
                    (clustering, cluster, preparer) -> rows(clustering, cluster, preparer, ofEach)))
            .flatMap(List::iterator);
    return result.spark().createDataFrame(rows, StructType.fromDDL(REPRESENTATIVES));
  }

  private static List<Row> rows(
      ShardedClustering clustering, int cluster, @Nullable Preparer preparer, int limit) {
    ClusterSummary summary = clustering.summary(cluster);
    List<Row> rows = new ArrayList<>();
    for (Substructure pattern : patterns(clustering, cluster).limit(limit).toList()) {
      int rank = rows.size();
      rows.add(
          RowFactory.create(
              (long) cluster,
              (long) rank,
              preparer == null ? null : preparer.smarts(pattern),
              preparer == null ? null : pattern.smiles(),
              summary.support().get(rank),
              summary.specificity().get(rank)));
    }
    return rows;
  }

  private static String[] smarts(
      ShardedClustering clustering, int cluster, @Nullable Preparer preparer) {
    return patterns(clustering, cluster)
        .map(pattern -> preparer == null ? null : preparer.smarts(pattern))
        .toArray(String[]::new);
  }

  private static Stream<Substructure> patterns(ShardedClustering clustering, int cluster) {
    Model model = clustering.model();
    return model.clusters().get(cluster).representatives().stream()
        .map(pattern -> new Substructure(pattern, model.ringMarks()));
  }

  private static JavaRDD<Integer> clusterIds(FinishedRun result) {
    return result
        .context()
        .parallelize(
            IntStream.range(0, result.clustering().model().clusters().size()).boxed().toList());
  }

  private static <T> Function<Integer, T> eachCluster(FinishedRun result, OfCluster<T> work) {
    Broadcast<JavaSerialized<ShardedClustering>> run = result.shipped();
    Preparer preparer = result.preparer();
    return cluster -> work.apply(run.value().get(), cluster, preparer);
  }
}
