package org.struclus.cluster.standard;

import org.struclus.neighbours.NeighbourLists;
import org.struclus.neighbours.Network;
import org.struclus.neighbours.NodeGroups;
import org.struclus.neighbours.PottsCommunities;

/**
 * Divides items into series: groups of close analogues that are densely linked.
 *
 * <p>An item's <em>crowding</em> is the similarity of the last neighbour that its list can hold.
 * Where much is alike, a link must be closer in order to count. And an item whose list overflows
 * with analogues is expected to have fewer links for each of them, or no large series would hold.
 */
final class SeriesSearch {
  private SeriesSearch() {}

  /** Returns each item's series, numbered from 0. An item without analogues is a series of one. */
  static int[] of(NeighbourLists lists, double resolution, Runnable cancellation) {
    double[] crowding = new double[lists.setCount()];
    double[] masses = new double[crowding.length];
    for (int i = 0; i < crowding.length; i++) {
      int last = Tuning.NEIGHBOURS - 1;
      crowding[i] = last < lists.size(i) ? lists.similarity(i, last) : 0;
      masses[i] =
          StrictMath.pow(Math.min(1, Tuning.OVERFLOW / crowding[i]), Tuning.OVERFLOW_EXPONENT);
    }
    Network network =
        Network.of(
            masses,
            sink -> {
              cancellation.run();
              for (int i = 0; i < crowding.length; i++) {
                for (int rank = 0; rank < lists.size(i); rank++) {
                  double excess = lists.similarity(i, rank) - Tuning.SERIES_SIMILARITY;
                  if (excess <= 0) {
                    break;
                  }
                  int other = lists.neighbour(i, rank);
                  excess -= Tuning.CROWDING_WEIGHT * Math.min(crowding[i], crowding[other]);
                  if (excess > 0) {
                    sink.link(i, other, (float) excess);
                  }
                }
              }
            });
    // Below 1 the series and their tree stay, and only the cut rises, so that the families nest.
    double density = Tuning.SERIES_DENSITY * Math.max(1, resolution);
    int[] series = PottsCommunities.find(network, density, cancellation);
    pairLoners(lists, series);
    return NodeGroups.renumber(series);
  }

  // Two analogues that no series wants still have each other, whatever the resolution.
  private static void pairLoners(NeighbourLists lists, int[] series) {
    int[] sizes = new int[series.length];
    for (int number : series) {
      sizes[number]++;
    }
    for (int i = 0; i < series.length; i++) {
      for (int rank = 0; sizes[series[i]] == 1 && rank < lists.size(i); rank++) {
        int other = series[lists.neighbour(i, rank)];
        if (sizes[other] == 1 && lists.similarity(i, rank) >= Tuning.PAIR_SIMILARITY) {
          series[i] = other;
          sizes[other]++;
        }
      }
    }
  }
}
