package org.struclus.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Shard;
import org.struclus.graph.LabelledGraph;
import org.struclus.spark.PreparedRecord.Kind;
import org.struclus.staging.Staging;

/**
 * One partition of the input: its graphs with their keys, and the records that were skipped or
 * renamed.
 */
final class PartitionData implements Serializable {
  private static final long serialVersionUID = 1;

  private final Shard shard;
  private final String[] datasets;
  private final String[] ids;
  // Dataset, record, reason and kind of each.
  private final String[][] problems;
  private final long skipped;
  private final int duplicates;

  /**
   * Takes packed records in any order, and comes out the same.
   *
   * @param molecules whether duplicates are marked already. A plain graph is its own structure, so
   *     its duplicates are found here, where they meet anyway
   */
  PartitionData(Iterator<byte[]> packed, Parameters parameters, boolean molecules) {
    List<PreparedRecord> records = new ArrayList<>();
    packed.forEachRemaining(bytes -> records.add(PreparedRecord.unpack(bytes)));
    records.sort(PreparedRecord.ORDER);
    List<Staging.Key> keys = new ArrayList<>();
    List<LabelledGraph> graphs = new ArrayList<>();
    List<String[]> remarks = new ArrayList<>();
    PreparedRecord last = null;
    for (PreparedRecord record : records) {
      if (record.kind() == Kind.SKIPPED || record.kind() == Kind.RENAMED) {
        remarks.add(
            new String[] {
              record.key().dataset(), record.key().id(), record.problem(), record.kind().name()
            });
      } else if (record.graph() != null
          && (molecules || last == null || PreparedRecord.ORDER.compare(last, record) != 0)) {
        keys.add(record.key());
        graphs.add(record.graph());
        last = record;
      }
    }
    shard = new Shard(graphs, parameters);
    Map<String, String> shared = new HashMap<>();
    datasets =
        keys.stream()
            .map(key -> shared.computeIfAbsent(key.dataset(), name -> name))
            .toArray(String[]::new);
    ids = keys.stream().map(Staging.Key::id).toArray(String[]::new);
    problems = remarks.toArray(String[][]::new);
    skipped = records.stream().filter(record -> record.kind() == Kind.SKIPPED).count();
    duplicates = records.size() - ids.length - problems.length;
  }

  Shard shard() {
    return shard;
  }

  /** Returns the positions of the graphs. */
  Stream<Integer> graphs() {
    return IntStream.range(0, ids.length).boxed();
  }

  Staging.Key key(int graph) {
    return new Staging.Key(datasets[graph], ids[graph]);
  }

  Stream<String[]> problems() {
    return Stream.of(problems);
  }

  /** Returns the numbers of graphs, of skipped records, and of records that repeat another. */
  long[] counts() {
    return new long[] {ids.length, skipped, duplicates};
  }
}
