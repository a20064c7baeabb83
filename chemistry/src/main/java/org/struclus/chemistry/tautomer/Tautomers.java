package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.AttachedHydrogens;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.tautomer.HydrogenShifts.SystemForm;
import org.struclus.chemistry.tautomer.MobileAtoms.Site;

/**
 * Redraws a molecule as the one tautomer that stands for all of its own.
 *
 * <p>Each conjugated system is searched alone, by {@link FormSearch}, so the work grows with their
 * number and not with the product of their forms. Rings are never opened or closed.
 */
public final class Tautomers {
  static final int LARGEST_SYSTEM = 200;
  // A shift can join or part systems, so they are found and searched again.
  private static final int ROUNDS = 4;

  private Tautomers() {}

  /**
   * Rewrites a container whose aromaticity is perceived, and returns whether it changed. If so, its
   * aromatic flags are out of date.
   *
   * @param mayLoseProtons whether a cation that is only a protonated base becomes neutral
   */
  public static boolean settle(IAtomContainer container, boolean mayLoseProtons) {
    BitSet restless = TautomerScreen.restlessAtoms(container);
    if (restless.isEmpty()) {
      return false;
    }
    MobileAtoms atoms = new MobileAtoms(container);
    int[] form = atoms.drawn;
    for (int round = 0; round < ROUNDS; round++) {
      int[] next = improved(atoms, form, restless, mayLoseProtons);
      if (Arrays.equals(next, form)) {
        break;
      }
      for (int v = 0; v < form.length; v++) {
        if (next[v] != form[v]) {
          restless.set(v);
        }
      }
      form = next;
    }
    if (Arrays.equals(form, atoms.drawn)) {
      return false;
    }
    moveHydrogens(container, atoms, form);
    moveBonds(container, atoms.drawn, form);
    return true;
  }

  private static int[] improved(
      MobileAtoms atoms, int[] form, BitSet restless, boolean mayLoseProtons) {
    int[] next = form.clone();
    FormTies ties = new FormTies(atoms, form);
    for (int[] system : atoms.systems(form)) {
      if (holdsAny(system, restless) && isWorthSearching(atoms, system, form)) {
        HydrogenShifts shifts = new HydrogenShifts(atoms, system, form, mayLoseProtons);
        SystemForm lowest = FormSearch.lowest(shifts, shifts.read(form), ties);
        shifts.write(lowest, next);
      }
    }
    return next;
  }

  private static boolean holdsAny(int[] system, BitSet atoms) {
    for (int v : system) {
      if (atoms.get(v)) {
        return true;
      }
    }
    return false;
  }

  static boolean isWorthSearching(MobileAtoms atoms, int[] system, int[] form) {
    boolean donor = false;
    boolean hetero = false;
    for (int v : system) {
      donor |= form[v] == SATURATED;
      hetero |= atoms.sites[v] != Site.CARBON;
    }
    return donor && hetero && system.length <= LARGEST_SYSTEM;
  }

  private static void moveHydrogens(IAtomContainer container, MobileAtoms atoms, int[] form) {
    Deque<IAtom> donors = new ArrayDeque<>();
    Deque<IAtom> acceptors = new ArrayDeque<>();
    for (int v = 0; v < form.length; v++) {
      boolean gains = form[v] == SATURATED;
      if (gains == (atoms.drawn[v] == SATURATED)) {
        continue;
      }
      IAtom holder = container.getAtom(v);
      if (atoms.sites[v] == Site.ONIUM || atoms.sites[v] == Site.OXIDE) {
        holder.setFormalCharge(gains ? 0 : 1);
      }
      if (atoms.sites[v] == Site.OXIDE) {
        holder = container.getAtom(atoms.oxygenOf(v));
        holder.setFormalCharge(gains ? 0 : -1);
      }
      if (atoms.sites[v] != Site.ONIUM) {
        (gains ? acceptors : donors).add(holder);
      }
    }
    for (IAtom donor : donors) {
      AttachedHydrogens.move(container, donor, acceptors.poll());
    }
  }

  private static void moveBonds(IAtomContainer container, int[] before, int[] after) {
    for (IBond bond : container.bonds()) {
      int from = bond.getBegin().getIndex();
      int to = bond.getEnd().getIndex();
      if (before[from] == to || after[from] == to) {
        bond.setOrder(CdkMolecules.order(after[from] == to ? 2 : 1));
      }
    }
  }
}
