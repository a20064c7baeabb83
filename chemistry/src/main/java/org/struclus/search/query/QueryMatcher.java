package org.struclus.search.query;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.struclus.search.Verdict;
import org.struclus.search.molecule.IndexedMolecule;

/**
 * Follows a {@link QueryPlan} through a molecule by backtracking. One molecule may take {@link
 * #MAX_STEPS} tries of an atom, nested patterns included. It owns scratch space: use one per
 * thread.
 */
public final class QueryMatcher {
  static final int MAX_STEPS = 1_000_000;

  private static final int STEPS_BETWEEN_CHECKS = 100_000;

  private final Runnable cancellation;
  private @Nullable IndexedMolecule molecule;
  private @Nullable MoleculeFacts facts;
  private int budget;
  private int untilCheck;
  // The images of the plans in progress, each nested one behind its host.
  private int[] images = new int[64];
  private int top;
  // For each atom, the depth of nesting at which it was last taken, or 0.
  private int[] takenAt = new int[64];
  private int depth;

  public QueryMatcher(Runnable cancellation) {
    this.cancellation = cancellation;
  }

  Verdict match(QueryPlan plan, IndexedMolecule target) {
    if (plan.steps.length > target.atomCount()) {
      return Verdict.NO_MATCH;
    }
    if (untilCheck <= 0) {
      cancellation.run();
      untilCheck = STEPS_BETWEEN_CHECKS;
    }
    molecule = target;
    facts = null;
    budget = MAX_STEPS;
    takenAt = takenAt.length >= target.atomCount() ? takenAt : new int[2 * target.atomCount()];
    boolean found = search(plan, -1);
    untilCheck -= MAX_STEPS - budget + 1;
    return budget < 0 ? Verdict.UNDECIDED : found ? Verdict.MATCH : Verdict.NO_MATCH;
  }

  /** Counts other work, so that the cancellation is asked as often. */
  void countTowardsCheck(int steps) {
    untilCheck -= steps;
  }

  IndexedMolecule molecule() {
    return Objects.requireNonNull(molecule);
  }

  /** Returns what is worked out only for queries that ask for it. */
  MoleculeFacts facts() {
    if (facts == null) {
      facts = new MoleculeFacts(molecule());
      spend(facts.cost());
    }
    return facts;
  }

  /** Counts steps, and returns whether any are left. */
  boolean spend(int steps) {
    budget = Math.max(-1, budget - steps);
    return budget >= 0;
  }

  /** Returns whether a plan matches with its first atom at this one, or anywhere if it is -1. */
  boolean search(QueryPlan plan, int root) {
    int base = top;
    top += plan.steps.length;
    images = images.length >= top ? images : Arrays.copyOf(images, 2 * top);
    depth++;
    IndexedMolecule target = molecule();
    boolean found =
        root < 0 ? place(plan.steps, 0, base, target) : tryAtom(plan.steps, 0, base, target, root);
    depth--;
    top = base;
    return found;
  }

  private boolean place(QueryPlan.Step[] steps, int step, int base, IndexedMolecule target) {
    if (step == steps.length) {
      return true;
    }
    int[] bonds = steps[step].bonds;
    int mask = steps[step].test.mask();
    int value = steps[step].test.value();
    if (bonds.length == 0) {
      for (int v = 0, n = target.atomCount(); v < n && budget >= 0; v++) {
        if ((target.atom(v) & mask) == value && tryAtom(steps, step, base, target, v)) {
          return true;
        }
      }
      return false;
    }
    int from = images[base + bonds[0]];
    for (int arc = target.firstArc(from), end = target.endArc(from); arc < end; arc++) {
      int v = target.target(arc);
      if ((bonds[1] >>> target.kind(arc) & 1) != 0
          && (target.atom(v) & mask) == value
          && tryAtom(steps, step, base, target, v)) {
        return true;
      }
    }
    return false;
  }

  private boolean tryAtom(
      QueryPlan.Step[] steps, int step, int base, IndexedMolecule target, int v) {
    QueryPlan.Step plan = steps[step];
    int before = takenAt[v];
    if (!spend(1)
        || before == depth
        || target.endArc(v) - target.firstArc(v) < plan.degree
        || !closesRings(plan.bonds, base, target, v)
        || !plan.test.holds(this, v)
        || (plan.group != 0 && !keepsGroups(steps, step, base, v))) {
      return false;
    }
    takenAt[v] = depth;
    images[base + step] = v;
    boolean found = place(steps, step + 1, base, target);
    takenAt[v] = before;
    return found;
  }

  private boolean closesRings(int[] bonds, int base, IndexedMolecule target, int v) {
    for (int i = 2; i < bonds.length; i += 2) {
      int arc = target.firstArc(v);
      while (arc < target.endArc(v) && target.target(arc) != images[base + bonds[i]]) {
        arc++;
      }
      if (arc == target.endArc(v) || (bonds[i + 1] >>> target.kind(arc) & 1) == 0) {
        return false;
      }
    }
    return true;
  }

  // Atoms in one pair of brackets lie in one component, and those in different pairs do not.
  private boolean keepsGroups(QueryPlan.Step[] steps, int step, int base, int v) {
    MoleculeFacts known = facts();
    for (int earlier = 0; earlier < step; earlier++) {
      boolean together = known.component(images[base + earlier]) == known.component(v);
      if (steps[earlier].group != 0 && together != (steps[earlier].group == steps[step].group)) {
        return false;
      }
    }
    return true;
  }
}
