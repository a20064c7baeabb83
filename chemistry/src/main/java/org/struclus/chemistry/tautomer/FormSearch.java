package org.struclus.chemistry.tautomer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.struclus.chemistry.tautomer.HydrogenShifts.SystemForm;

/**
 * Finds the lowest form of one system that hydrogen shifts reach without climbing far.
 *
 * <p>The limit on climbing keeps compounds apart that meet only in an unlikely form, such as
 * glucose and fructose in their enediol, and it leaves most molecules nothing to search. The search
 * goes level by level, and a level that runs out of steps is dropped whole, so that the order of
 * the atoms never decides.
 */
final class FormSearch {
  // An ordinary ketone's enol lies three times as high.
  private static final int CLIMB = 35;
  private static final int WIDEST_LEVEL = 32;
  private static final long STEPS_PER_ATOM = 5_000;

  private FormSearch() {}

  static SystemForm lowest(HydrogenShifts shifts, SystemForm start, FormTies ties) {
    List<SystemForm> reached = new ArrayList<>(List.of(start));
    Set<BitSet> seen = new HashSet<>(Set.of(start.saturated()));
    List<SystemForm> level = List.of(start);
    int lowest = start.energy();
    while (!level.isEmpty()) {
      List<SystemForm> next = new ArrayList<>();
      for (SystemForm form : level) {
        for (SystemForm shifted : shifts.from(form, lowest + CLIMB)) {
          if (seen.add(shifted.saturated())) {
            next.add(shifted);
          }
        }
        if (shifts.steps() > STEPS_PER_ATOM * shifts.system.length) {
          return ties.best(reached, shifts);
        }
      }
      for (SystemForm form : next) {
        lowest = Math.min(lowest, form.energy());
      }
      int highest = lowest + CLIMB;
      next.removeIf(form -> form.energy() > highest);
      reached.addAll(next);
      level = next.size() > WIDEST_LEVEL ? List.of(ties.best(next, shifts)) : next;
    }
    return ties.best(reached, shifts);
  }
}
