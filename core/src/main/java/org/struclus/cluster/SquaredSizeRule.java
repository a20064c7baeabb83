package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * The paper's assignment: a graph joins the cluster whose representatives in it have the largest
 * sum of squared sizes. A CT-Index screen spares most searches.
 */
final class SquaredSizeRule implements Rule {
  private final Model model;
  private final List<List<ScreenedPattern>> patterns;

  SquaredSizeRule(Model model) {
    this.model = model;
    patterns =
        model.clusters().stream()
            .map(cluster -> cluster.representatives().stream().map(ScreenedPattern::new).toList())
            .toList();
  }

  @Override
  public void assign(Item item, Scratch scratch) {
    item.cluster = Assignment.NOISE;
    long best = 0;
    for (int c = 0; c < patterns.size(); c++) {
      List<ScreenedPattern> representatives = patterns.get(c);
      long score = 0;
      int largest = -1;
      for (int r = 0; r < representatives.size(); r++) {
        int size = representatives.get(r).size();
        if (item.isCoveredBy(size, model.minCoverage())
            && representatives.get(r).isIn(item, scratch)) {
          score += (long) size * size;
          largest = largest < 0 || size > representatives.get(largest).size() ? r : largest;
        }
      }
      if (score > best || (score > 0 && score == best && precedes(c, item.cluster))) {
        best = score;
        item.cluster = c;
        item.representative = largest;
      }
    }
  }

  @Override
  public void findContained(Item item, Scratch scratch, IntArrayList found) {
    int number = 0;
    for (List<ScreenedPattern> representatives : patterns) {
      for (ScreenedPattern representative : representatives) {
        if (representative.isIn(item, scratch)) {
          found.add(number);
        }
        number++;
      }
    }
  }

  private boolean precedes(int first, int second) {
    return model.clusters().get(first).precedence() < model.clusters().get(second).precedence();
  }
}
