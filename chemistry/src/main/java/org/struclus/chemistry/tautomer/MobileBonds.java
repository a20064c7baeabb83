package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.tautomer.HydrogenShifts.SystemForm;

/** Finds the other tautomers in which chemists might draw a molecule, and how its bonds differ. */
public final class MobileBonds {
  // Takes in imidic acids, enols and quinone hydrazones, but not the enol of an ordinary amide.
  private static final int HIGHEST = 200;
  private static final int HIGHEST_BETWEEN_HETEROATOMS = 260;
  private static final int LOWEST = -35;
  private static final int MOST_FORMS = 64;
  private static final int AROMATIC = 0;

  /** Takes what differs in another tautomer. */
  public interface Differences {
    /**
     * Takes a bond's order, or 0 if it is aromatic. It may come twice, with either Kekulé order.
     */
    void bond(int from, int to, int order);

    /** Takes an atom that has a double bond in one of the two tautomers only. */
    void site(int atom);
  }

  private MobileBonds() {}

  /** Reports on a container with a Kekulé form and ring flags. */
  public static void find(IAtomContainer container, Differences differences) {
    MobileAtoms atoms = new MobileAtoms(container);
    for (int[] system : atoms.systems(atoms.drawn)) {
      if (Tautomers.isWorthSearching(atoms, system, atoms.drawn)) {
        HydrogenShifts shifts = new HydrogenShifts(atoms, system, atoms.drawn, false);
        SystemForm start = shifts.read(atoms.drawn);
        BitSet aromatic = shifts.rings.aromaticAtoms();
        int[] form = atoms.drawn.clone();
        for (SystemForm other : others(atoms, shifts, start)) {
          shifts.write(other, form);
          shifts.rings.weigh(form);
          report(atoms, system, form, aromatic, shifts.rings.aromaticAtoms(), differences);
        }
      }
    }
  }

  private static List<SystemForm> others(
      MobileAtoms atoms, HydrogenShifts shifts, SystemForm start) {
    List<SystemForm> found = new ArrayList<>(List.of(start));
    Set<BitSet> seen = new HashSet<>(Set.of(start.saturated()));
    for (int i = 0; i < found.size() && found.size() < MOST_FORMS; i++) {
      for (SystemForm form :
          shifts.from(found.get(i), start.energy() + HIGHEST_BETWEEN_HETEROATOMS)) {
        if (seen.add(form.saturated()) && isLikely(atoms, shifts.system, start, form)) {
          found.add(form);
        }
      }
    }
    return found.subList(1, found.size());
  }

  // A much lower form needs a hydrogen where the members have a substituent, or they would be in
  // it.
  // And the two oxygens of an acid are alike, while those of an ester must not be.
  private static boolean isLikely(
      MobileAtoms atoms, int[] system, SystemForm start, SystemForm form) {
    BitSet changed = (BitSet) form.saturated().clone();
    changed.xor(start.saturated());
    int[] sites = changed.stream().map(i -> system[i]).toArray();
    boolean carbon = false;
    for (int v : sites) {
      carbon |= atoms.elements[v] == IAtom.C;
      for (int w : sites) {
        if (v < w
            && atoms.isTerminalOxygen(v)
            && atoms.isTerminalOxygen(w)
            && atoms.neighbours[v][0] == atoms.neighbours[w][0]) {
          return false;
        }
      }
    }
    int climb = form.energy() - start.energy();
    return climb >= LOWEST && (!carbon || climb < HIGHEST);
  }

  private static void report(
      MobileAtoms atoms, int[] system, int[] form, BitSet before, BitSet after, Differences out) {
    for (int v : system) {
      if ((form[v] == SATURATED) != (atoms.drawn[v] == SATURATED)) {
        out.site(v);
      }
      for (int w : atoms.neighbours[v]) {
        int order = order(atoms, form, after, v, w);
        if (order != order(atoms, atoms.drawn, before, v, w)) {
          out.bond(v, w, order);
        }
      }
    }
  }

  private static int order(MobileAtoms atoms, int[] form, BitSet aromatic, int v, int w) {
    return aromatic.get(v) && aromatic.get(w) && atoms.isRingBond(v, w)
        ? AROMATIC
        : form[v] == w ? 2 : 1;
  }
}
