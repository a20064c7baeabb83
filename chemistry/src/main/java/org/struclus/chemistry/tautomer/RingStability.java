package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;
import static org.struclus.chemistry.tautomer.MobileAtoms.holds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;

/**
 * Estimates what the rings of one system gain from aromaticity, in the unit of {@link FormEnergy}.
 *
 * <p>The gain is counted by atom and not by ring. So phenol gains much from being an enol, naphthol
 * less, and anthrone stays a ketone.
 */
final class RingStability {
  private static final int SMALLEST = 5;
  private static final int LARGEST = 7;
  private static final int NOT_FLAT = -1;
  private static final int ANTIAROMATIC = 8;
  // The share of the gain, in percent, by the number of double bonds that leave the ring.
  private static final int[] KEPT_WITH_CARBONYLS = {100, 85, 55, 40, 0, 0, 0, 0};
  // The same for a ring that is aromatic only together with its neighbour, as in indolizine.
  private static final int KEPT_IN_A_PAIR = 80;
  private static final int QUINONE = 120;

  private final MobileAtoms atoms;
  private final List<int[]> rings = new ArrayList<>();
  private final int[] electrons;
  private final int[] leaving;
  private final int[] gains;

  /** Finds the rings of five to seven atoms that hold an atom of the system. */
  RingStability(MobileAtoms atoms, int[] system) {
    this.atoms = atoms;
    gains = new int[atoms.count];
    int[] path = new int[LARGEST];
    for (int v : system) {
      if (canBeFlat(v)) {
        path[0] = v;
        extend(path, 1, system);
      }
    }
    electrons = new int[rings.size()];
    leaving = new int[rings.size()];
  }

  List<int[]> rings() {
    return rings;
  }

  /** Tells a porphyrin and its kin, whose aromaticity small rings do not account for. */
  boolean isAromaticMacrocycle(int[] system) {
    for (int v : system) {
      boolean inSmallRing = false;
      for (int i = 0; i < rings.size() && !inSmallRing; i++) {
        inSmallRing = holds(rings.get(i), rings.get(i).length, v);
      }
      if (!inSmallRing && atoms.isDrawnAromatic(v)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether an atom was aromatic in the form last weighed. */
  boolean isAromatic(int atom) {
    return gains[atom] > 0;
  }

  /** Returns all atoms that were. */
  BitSet aromaticAtoms() {
    BitSet aromatic = new BitSet();
    rings.forEach(ring -> Arrays.stream(ring).filter(this::isAromatic).forEach(aromatic::set));
    return aromatic;
  }

  /** Returns the gain of a form. */
  int weigh(int[] form) {
    for (int r = 0; r < electrons.length; r++) {
      int[] ring = rings.get(r);
      electrons[r] = isFlat(ring, form) ? 0 : NOT_FLAT;
      leaving[r] = 0;
      for (int v : ring) {
        gains[v] = 0;
        int own = electrons[r] == NOT_FLAT ? NOT_FLAT : electrons(v, ring, form);
        electrons[r] = own == NOT_FLAT ? NOT_FLAT : electrons[r] + own;
        leaving[r] += own == 0 ? 1 : 0;
      }
    }
    int total = 0;
    for (int r = 0; r < electrons.length; r++) {
      if (electrons[r] == NOT_FLAT) {
        continue;
      }
      int[] ring = rings.get(r);
      int share = electrons[r] == 6 ? 100 : isAromaticInAPair(r, form) ? KEPT_IN_A_PAIR : 0;
      int gain = perAtom(ring) * share * KEPT_WITH_CARBONYLS[leaving[r]] / 10_000;
      for (int v : ring) {
        total += Math.max(0, gain - gains[v]);
        gains[v] = Math.max(gains[v], gain);
      }
      total += share == 0 && isQuinone(ring, form) ? QUINONE : 0;
    }
    return total;
  }

  // Each ring is found from its first atom in the system, in one direction.
  private void extend(int[] path, int length, int[] system) {
    int last = path[length - 1];
    for (int w : atoms.ringNeighbours[last]) {
      if (w == path[0]) {
        if (length >= SMALLEST && path[1] < last) {
          rings.add(Arrays.copyOf(path, length));
        }
      } else if (length < LARGEST
          && canBeFlat(w)
          && (w > path[0] || Arrays.binarySearch(system, w) < 0)
          && !holds(path, length, w)) {
        path[length] = w;
        extend(path, length + 1, system);
      }
    }
  }

  private boolean canBeFlat(int v) {
    return atoms.inRing(v) && atoms.neighbours[v].length <= 3 && atoms.hydrogens[v] <= 2;
  }

  private int electrons(int v, int[] ring, int[] form) {
    int partner = form[v];
    if (partner == SATURATED) {
      return hasLonePair(v) ? 2 : NOT_FLAT;
    }
    // Otherwise an ortho-quinoid ring, fused to a saturated one, would pass for benzene.
    boolean shared =
        holds(ring, ring.length, partner)
            || !atoms.isSettled(v, form)
            || isInFlatRing(v, partner, form);
    return shared ? 1 : atoms.elements[partner] == IAtom.C ? NOT_FLAT : 0;
  }

  private boolean isInFlatRing(int from, int to, int[] form) {
    if (!atoms.isRingBond(from, to)) {
      return false;
    }
    for (int[] ring : rings) {
      if (holds(ring, ring.length, from) && holds(ring, ring.length, to) && isFlat(ring, form)) {
        int inRings = 0;
        for (int v : ring) {
          inRings += form[v] == SATURATED ? 2 : atoms.isRingBond(v, form[v]) ? 1 : 0;
        }
        if (inRings < ANTIAROMATIC) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasLonePair(int v) {
    return !atoms.rigid[v] && atoms.elements[v] != IAtom.C && atoms.elements[v] != IAtom.B;
  }

  private boolean isAromaticInAPair(int r, int[] form) {
    int[] ring = rings.get(r);
    for (int other = 0; other < electrons.length; other++) {
      int shared = 0;
      int sum = electrons[r] + electrons[other];
      for (int v : rings.get(other)) {
        if (holds(ring, ring.length, v)) {
          shared++;
          sum -= electrons(v, ring, form);
        }
      }
      if (electrons[other] != NOT_FLAT && shared == 2 && sum == 10) {
        return true;
      }
    }
    return false;
  }

  private int perAtom(int[] ring) {
    int gain = ring.length == 6 ? 50 : 30;
    for (int v : ring) {
      if (ring.length == SMALLEST && atoms.elements[v] != IAtom.C && atoms.elements[v] != IAtom.N) {
        gain = Math.min(gain, atoms.elements[v] == IAtom.O ? 20 : 25);
      }
    }
    return gain;
  }

  private boolean isFlat(int[] ring, int[] form) {
    for (int v : ring) {
      if (form[v] == SATURATED && !hasLonePair(v)) {
        return false;
      }
    }
    return true;
  }

  private boolean isQuinone(int[] ring, int[] form) {
    int carbonyls = 0;
    for (int v : ring) {
      if (form[v] == SATURATED) {
        return false;
      }
      carbonyls += atoms.elements[form[v]] == IAtom.O ? 1 : 0;
    }
    return ring.length == 6 && carbonyls == 2;
  }
}
