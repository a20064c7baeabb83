package org.struclus.rgroups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.Substructure;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * Takes a cluster apart by cores of its own. The best seed grows as far as nearly all of its
 * members allow, and is pruned where it has grown into too many columns. Those that are left get
 * further cores, whose columns follow the earlier ones'.
 */
final class ClusterCores {
  private static final double NEARLY_ALL = 0.9;
  private static final int GROWTH_STEPS = 12;
  private static final int CORES_TO_FOLLOW = 4;

  private final Series series;
  private final Matcher matcher = new Matcher();
  private final CoreSeeds seeds;
  private final List<CoreColumns> leading = new ArrayList<>();

  ClusterCores(Series series, List<Substructure> representatives) {
    this.series = series;
    seeds = new CoreSeeds(representatives, matcher, series);
  }

  void decompose() {
    List<DrawnParent> left = new ArrayList<>(series.parents());
    for (Pattern seed = seeds.best(left); seed != null; seed = seeds.best(left)) {
      List<CoreMatch> matches = place(seed, left);
      if (matches.isEmpty()) {
        // The matcher has given up on the very member that the seed came from.
        left.remove(0);
        continue;
      }
      CoreColumns core = pruned(grown(new CoreColumns(matches)), left);
      followLeadingCores(core);
      core.numberTheRest(1);
      RowWriter.write(series, core);
      if (leading.size() < CORES_TO_FOLLOW) {
        leading.add(core);
      }
      Set<DrawnParent> done = Collections.newSetFromMap(new IdentityHashMap<>());
      core.matches.forEach(match -> done.add(match.member));
      left.removeIf(done::contains);
    }
  }

  private List<CoreMatch> place(Pattern core, List<DrawnParent> members) {
    return Orientation.choose(
        series,
        members,
        (member, limit, mappings) -> matcher.findAll(member.compared(), core, limit, mappings),
        position -> 0);
  }

  private CoreColumns grown(CoreColumns seed) {
    int fewest = (int) Math.ceil(NEARLY_ALL * seed.matches.size());
    CoreColumns core = seed;
    for (int step = 0; step < GROWTH_STEPS && core.matches.size() > 1; step++) {
      Pattern larger = new CoreGrowth(core, fewest, matcher, series).larger(openPositions(core));
      List<CoreMatch> matches =
          larger == null
              ? List.of()
              : place(larger, core.matches.stream().map(match -> match.member).toList());
      if (matches.size() < fewest) {
        break;
      }
      core = new CoreColumns(matches);
    }
    return core;
  }

  private CoreColumns pruned(CoreColumns core, List<DrawnParent> members) {
    Pattern smaller = CorePruning.smaller(core, mainCore());
    List<CoreMatch> matches = smaller == null ? List.of() : place(smaller, members);
    return matches.size() < core.matches.size() ? core : new CoreColumns(matches);
  }

  private @Nullable CoreColumns mainCore() {
    return leading.isEmpty() ? null : leading.get(0);
  }

  // A few members share much by chance. Their core must not swallow a column of the main one.
  private IntPredicate openPositions(CoreColumns core) {
    CoreColumns main = mainCore();
    if (main == null) {
      return position -> true;
    }
    CoreOverlay overlay = new CoreOverlay(core, main);
    return position ->
        overlay.image(position) < 0
            || main.positions.get(overlay.image(position)).numbers().length == 0;
  }

  private void followLeadingCores(CoreColumns core) {
    List<Map.Entry<CoreColumns, CoreOverlay>> overlays = new ArrayList<>();
    leading.forEach(earlier -> overlays.add(Map.entry(earlier, new CoreOverlay(core, earlier))));
    overlays.sort(Comparator.comparingDouble(entry -> -entry.getValue().score()));
    for (Map.Entry<CoreColumns, CoreOverlay> entry : overlays) {
      for (int position = 0; position < core.positions.size(); position++) {
        int image = entry.getValue().image(position);
        if (image >= 0 && core.positions.get(position).numbers().length == 0) {
          for (int number : entry.getKey().positions.get(image).numbers()) {
            core.claim(position, number);
          }
        }
      }
    }
  }
}
