package org.struclus.mine;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * Graphs to mine at a minimum support, with what one scan tells about them: the frequent vertices,
 * the frequent edges, and how support is tested. It is immutable, and threads can share it.
 */
public final class MiningProblem {
  final List<LabelledGraph> graphs;
  final IntArrayList frequentLabels = new IntArrayList();
  final SupportTest test;
  private final LongOpenHashSet frequentEdges = new LongOpenHashSet();

  /**
   * Scans the graphs.
   *
   * @param graphs in random order, because each sample is a prefix
   * @param minCount how many of them must contain a frequent pattern
   * @param firstSample the size of the first sample; all the graphs or more for exact counting
   * @param maxError the chance allowed that any test in mining one pattern is wrong
   */
  public MiningProblem(List<LabelledGraph> graphs, int minCount, int firstSample, double maxError) {
    this.graphs = List.copyOf(graphs);
    Int2IntOpenHashMap labelCounts = new Int2IntOpenHashMap();
    Long2IntOpenHashMap edgeCounts = new Long2IntOpenHashMap();
    IntOpenHashSet labels = new IntOpenHashSet();
    LongOpenHashSet edges = new LongOpenHashSet();
    for (LabelledGraph graph : graphs) {
      labels.clear();
      edges.clear();
      for (int v = 0; v < graph.vertexCount(); v++) {
        int label = graph.label(v);
        if (labels.add(label) && labelCounts.addTo(label, 1) + 1 == minCount) {
          frequentLabels.add(label);
        }
        for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
          long edge = edge(label, graph.arcKind(arc), graph.label(graph.target(arc)));
          if (edges.add(edge) && edgeCounts.addTo(edge, 1) + 1 == minCount) {
            frequentEdges.add(edge);
          }
        }
      }
    }
    double tests = Math.max(1, testBound(minCount, firstSample));
    test = new SupportTest(graphs.size(), minCount, firstSample, maxError / tests);
  }

  boolean isFrequentEdge(int fromLabel, int kind, int toLabel) {
    return frequentEdges.contains(edge(fromLabel, kind, toLabel));
  }

  // The paper's bound on the tests for one pattern, by which the Bonferroni correction divides.
  private double testBound(int minCount, int firstSample) {
    int[] sizes = graphs.stream().mapToInt(LabelledGraph::size).sorted().toArray();
    double largest = minCount > sizes.length ? 0 : sizes[sizes.length - minCount];
    return SupportTest.doublings(sizes.length, firstSample)
        * (largest * largest + largest)
        * frequentEdges.size();
  }

  private static long edge(int a, int kind, int b) {
    return (long) kind << 32 | (long) Math.min(a, b) << 16 | Math.max(a, b);
  }
}
