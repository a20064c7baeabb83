package org.struclus.benchmarks.data;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * The paper's synthetic data: 100 clusters and 5% noise.
 *
 * <p>A member joins its cluster's three seed graphs and up to two seeds from a pool that all
 * clusters share. A noise graph has three fresh seeds in place of a cluster's. A seed is a random
 * spanning tree plus each other pair with probability 0.1. Seeds are joined by merging two random
 * vertices of equal label, or by an edge where they have no label in common.
 */
public final class PlantedGraphs {
  private static final int CLUSTERS = 100;
  private static final int POOL = 100;
  private static final double NOISE = 0.05;

  private final RandomGenerator random;
  private final RandomDataGenerator draws;
  private final EnumeratedIntegerDistribution vertexLabels;
  private final EnumeratedIntegerDistribution edgeLabels;
  private final List<List<LabelledGraph>> clusters;
  private final List<LabelledGraph> pool;

  /** A graph and its cluster, which is -1 for noise. */
  public record Planted(LabelledGraph graph, int cluster) {}

  private PlantedGraphs(long seed) {
    random = new Well19937c(seed);
    draws = new RandomDataGenerator(random);
    vertexLabels = weightedLabels(10);
    edgeLabels = weightedLabels(3);
    clusters = Stream.generate(() -> seeds(3)).limit(CLUSTERS).toList();
    pool = seeds(POOL);
  }

  public static LabelledSet generate(int count, long seed) {
    List<Planted> all = Stream.generate(new PlantedGraphs(seed)::next).limit(count).toList();
    return new LabelledSet(
        new ArrayList<>(all.stream().map(Planted::graph).toList()),
        IntArrayList.wrap(all.stream().mapToInt(Planted::cluster).toArray()));
  }

  /** Returns one of many independent streams of graphs from the same clusters. */
  public static Stream<Planted> stream(long seed, long number) {
    PlantedGraphs generator = new PlantedGraphs(seed);
    generator.random.setSeed(Hashing.mix(seed, number));
    return Stream.generate(generator::next);
  }

  private Planted next() {
    int cluster = random.nextDouble() < NOISE ? -1 : random.nextInt(CLUSTERS);
    List<LabelledGraph> parts = new ArrayList<>(cluster < 0 ? seeds(3) : clusters.get(cluster));
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      parts.add(pool.get(random.nextInt(POOL)));
    }
    return new Planted(join(parts), cluster);
  }

  private EnumeratedIntegerDistribution weightedLabels(int count) {
    int[] labels = IntStream.range(0, count).toArray();
    return new EnumeratedIntegerDistribution(
        random, labels, IntStream.of(labels).mapToDouble(i -> draws.nextExponential(1)).toArray());
  }

  private List<LabelledGraph> seeds(int count) {
    return Stream.generate(this::seed).limit(count).toList();
  }

  private LabelledGraph seed() {
    GraphBuilder builder = LabelledGraph.builder();
    long vertices = Math.max(2, draws.nextPoisson(10));
    for (int v = 0; v < vertices; v++) {
      builder.addVertex(vertexLabels.sample());
      int parent = v == 0 ? -1 : random.nextInt(v);
      for (int w = 0; w < v; w++) {
        if (w == parent || random.nextDouble() < 0.1) {
          builder.addEdge(v, w, edgeLabels.sample());
        }
      }
    }
    return builder.build();
  }

  private LabelledGraph join(List<LabelledGraph> parts) {
    GraphBuilder builder = LabelledGraph.builder();
    IntArrayList labels = new IntArrayList();
    for (LabelledGraph part : parts) {
      int before = labels.size();
      int n = part.vertexCount();
      int[] pairs =
          IntStream.range(0, before * n)
              .filter(pair -> labels.getInt(pair / n) == part.label(pair % n))
              .toArray();
      int merged = pairs.length == 0 ? -1 : pairs[random.nextInt(pairs.length)];
      int[] images = new int[n];
      for (int v = 0; v < n; v++) {
        if (merged >= 0 && merged % n == v) {
          images[v] = merged / n;
        } else {
          images[v] = builder.addVertex(part.label(v));
          labels.add(part.label(v));
        }
        for (int arc = part.firstArc(v); arc < part.endArc(v) && part.target(arc) < v; arc++) {
          builder.addEdge(images[v], images[part.target(arc)], part.arcLabel(arc));
        }
      }
      if (merged < 0 && before > 0) {
        builder.addEdge(random.nextInt(before), images[random.nextInt(n)], edgeLabels.sample());
      }
    }
    return builder.build();
  }
}
