package org.struclus.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ActivityRanking;
import org.struclus.activity.ActivityTally;
import org.struclus.activity.Assay;
import org.struclus.activity.Measurement;
import org.struclus.hierarchy.CoreTree;
import org.struclus.report.ReportSource.Members;

/**
 * The tree of cores as a page shows it. Its counts are those of the molecules that are there now.
 *
 * @param activity has a group for each innermost tile, by its number; null without a property
 */
public record CoreMap(
    CoreTree tree, MapTiling tiling, @Nullable ActivityRanking<Integer> activity) {
  /** Takes the members of all clusters, and the noise. */
  static CoreMap read(
      CoreTree tree,
      Collection<Members> groups,
      @Nullable Assay assay,
      int mostCores,
      Runnable cancellation) {
    IntArrayList places = new IntArrayList();
    List<Measurement> values = new ArrayList<>();
    for (Members members : groups) {
      members.forEach(
          (member, coverage, core) -> {
            cancellation.run();
            // Either may find the member deleted, so both are read before one is kept.
            int place = core.getAsInt();
            if (assay != null) {
              values.add(assay.read(member::property));
            }
            places.add(place);
          });
    }
    MapTiling tiling = new MapTiling(tree, places.toIntArray(), mostCores);
    if (assay == null) {
      return new CoreMap(tree, tiling, null);
    }
    ActivityTally<Integer> tally = new ActivityTally<>(assay, Comparator.<Integer>naturalOrder());
    for (int i = 0; i < values.size(); i++) {
      tally.group(tiling.tileOfMolecules(places.getInt(i))).add(i, values.get(i));
    }
    return new CoreMap(tree, tiling, tally.rank("the clustering"));
  }
}
