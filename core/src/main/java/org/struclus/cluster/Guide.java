package org.struclus.cluster;

import java.util.ArrayList;
import java.util.List;
import org.struclus.graph.Features;

/** The graph that is most like the rest of a sample, inside which their cores are grown. */
final class Guide {
  final int position;
  // For each vertex, how much its surroundings set the sample apart from the block.
  final double[] appeal;

  /** Picks among positions in a block. */
  Guide(Block block, int[] sample, Scratch scratch) {
    List<Item> items = new ArrayList<>(sample.length);
    for (int member : sample) {
      items.add(block.items.get(member));
    }
    FeatureCounts counts = scratch.countFeatures(items, false);
    position = sample[counts.mostTypical()];
    appeal = new double[block.graph(position).vertexCount()];
    char[] byVertex = Features.byVertex(block.graph(position));
    for (int i = 0; i < byVertex.length; i++) {
      double inside = (double) counts.of(byVertex[i]) / sample.length;
      appeal[i % appeal.length] += inside * inside * inside * block.features.rarity(byVertex[i]);
    }
  }

  boolean hasAppeal() {
    for (double value : appeal) {
      if (value > 0) {
        return true;
      }
    }
    return false;
  }
}
