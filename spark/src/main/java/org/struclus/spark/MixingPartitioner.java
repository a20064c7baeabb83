package org.struclus.spark;

import org.apache.spark.Partitioner;
import org.struclus.graph.Hashing;

/** Spreads keys evenly. Block numbers are paths in a tree, which Spark's remainder would not. */
final class MixingPartitioner extends Partitioner {
  private static final long serialVersionUID = 1;

  private final int partitions;

  MixingPartitioner(int partitions) {
    this.partitions = partitions;
  }

  @Override
  public int numPartitions() {
    return partitions;
  }

  @Override
  public int getPartition(Object key) {
    return Math.floorMod(Hashing.mix(key.hashCode()), partitions);
  }
}
