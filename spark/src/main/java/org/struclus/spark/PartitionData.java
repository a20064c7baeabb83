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
import org.struclus.staging.Staging;

/**
 * One partition of the input: its graphs with their keys, and the records that could not be read.
 */
final class PartitionData implements Serializable {
  private static final long serialVersionUID = 1;

  private final Shard shard;
  private final String[] datasets;
  private final String[] ids;
  // Dataset, id and reason of each.
  private final String[][] problems;
  private final int duplicates;

  /** Takes packed records in any order, and comes out the same. */
  PartitionData(Iterator<byte[]> packed, Parameters parameters) {
    List<PreparedRecord> records = new ArrayList<>();
    packed.forEachRemaining(bytes -> records.add(PreparedRecord.unpack(bytes)));
    records.sort(PreparedRecord.ORDER);
    List<Staging.Key> keys = new ArrayList<>();
    List<LabelledGraph> graphs = new ArrayList<>();
    List<String[]> unread = new ArrayList<>();
    PreparedRecord last = null;
    for (PreparedRecord record : records) {
      if (record.graph() == null) {
        unread.add(new String[] {record.key().dataset(), record.key().id(), record.problem()});
      } else if (last == null || PreparedRecord.ORDER.compare(last, record) != 0) {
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
    problems = unread.toArray(String[][]::new);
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

  /** Returns the numbers of graphs, of problems, and of records that repeat another. */
  long[] counts() {
    return new long[] {ids.length, problems.length, duplicates};
  }
}
