package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.struclus.chemistry.tautomer.MobileAtoms.Site;

/**
 * Lists the forms of one system that are one hydrogen shift away from another.
 *
 * <p>A hydrogen never goes from carbon to carbon, so the isomers of an alkene stay apart.
 */
final class HydrogenShifts {
  /**
   * A form of the system.
   *
   * @param partners for each atom of the system, its entry in the whole molecule's form
   * @param saturated the saturated atoms by their places in the system, which identify the form
   */
  record SystemForm(IntArrayList partners, BitSet saturated, int energy) {}

  final int[] system;
  final RingStability rings;

  private final MobileAtoms atoms;
  private final AlternatingPaths paths;
  private final FormEnergy energy;
  private final boolean mayLoseProtons;
  private final boolean macrocycle;
  private final int[] current;
  private final int[] trial;
  private long steps;

  /**
   * Prepares for one system.
   *
   * @param form the whole molecule's, which gives the system's surroundings
   * @param mayLoseProtons whether a cation may pass its charge to a hydrogen, which then leaves
   */
  HydrogenShifts(MobileAtoms atoms, int[] system, int[] form, boolean mayLoseProtons) {
    this.atoms = atoms;
    this.system = system;
    this.mayLoseProtons = mayLoseProtons;
    paths = new AlternatingPaths(atoms.neighbours);
    rings = new RingStability(atoms, system);
    energy = new FormEnergy(atoms, system, rings);
    macrocycle = rings.isAromaticMacrocycle(system);
    current = form.clone();
    trial = form.clone();
  }

  /** Returns the atoms visited so far. The sum does not depend on the order of the visits. */
  long steps() {
    return steps;
  }

  SystemForm read(int[] form) {
    return read(form, energy.of(form));
  }

  /** Writes the system's part of the whole molecule's form. */
  void write(SystemForm from, int[] form) {
    for (int i = 0; i < system.length; i++) {
      form[system[i]] = from.partners.getInt(i);
    }
  }

  /** Returns the forms one shift away that have at most this energy. */
  List<SystemForm> from(SystemForm start, int highest) {
    List<SystemForm> found = new ArrayList<>();
    write(start, current);
    for (int donor : system) {
      if (current[donor] != SATURATED) {
        continue;
      }
      steps += system.length;
      IntArrayList ends = paths.from(donor, system, current);
      for (int i = 1; i < ends.size(); i++) {
        // A carbon's hydrogen goes far only to make its ring aromatic.
        boolean far = atoms.sites[donor] == Site.CARBON && !isTwoBondsAway(donor, ends.getInt(i));
        if (isAllowed(donor, ends.getInt(i)) && (!far || atoms.inRing(donor))) {
          steps += system.length;
          write(start, trial);
          paths.shiftTo(ends.getInt(i), trial);
          int value = energy.of(trial);
          if (value <= highest && (!far || rings.isAromatic(donor))) {
            found.add(read(trial, value));
          }
        }
      }
    }
    return found;
  }

  private boolean isAllowed(int donor, int acceptor) {
    Site from = atoms.sites[donor];
    if (macrocycle && (from == Site.CARBON || atoms.sites[acceptor] == Site.CARBON)) {
      return false;
    }
    return switch (atoms.sites[acceptor]) {
      case CARBON -> from == Site.HETERO || from == Site.OXIDE;
      case HETERO -> from != Site.ONIUM && !isNitroOxygen(acceptor);
      case OXIDE -> from != Site.ONIUM;
      case ONIUM -> from == Site.ONIUM || (from == Site.HETERO && mayLoseProtons);
      case NITRO, FIXED -> false;
    };
  }

  private boolean isTwoBondsAway(int from, int to) {
    for (int v : atoms.neighbours[from]) {
      if (atoms.areBonded(v, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNitroOxygen(int atom) {
    return atoms.isTerminal(atom) && atoms.sites[current[atom]] == Site.NITRO;
  }

  private SystemForm read(int[] form, int value) {
    IntArrayList partners = new IntArrayList(system.length);
    BitSet saturated = new BitSet(system.length);
    for (int i = 0; i < system.length; i++) {
      partners.add(form[system[i]]);
      saturated.set(i, form[system[i]] == SATURATED);
    }
    return new SystemForm(partners, saturated, value);
  }
}
