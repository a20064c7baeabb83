package org.struclus.chemistry;

import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;

/**
 * Finds the aromatic bonds of an {@link OrdinaryMolecule}: those on a cycle whose atoms all have a
 * p orbital and together 4n + 2 electrons in them.
 *
 * <p>It knows only the ring atoms of everyday chemistry, on which it agrees with {@link
 * AromaticRings}. Each cycle holds a bond that closes a ring of a spanning tree, so it walks the
 * cycles through each such bond in turn. With r rings there are fewer than 2^r of them.
 */
final class HueckelRings {
  private static final int MAX_RINGS = 10;
  private static final int NO_ORBITAL = -1;
  private static final int UNUSUAL = -2;

  private final OrdinaryMolecule molecule;
  // In the spanning tree, from 1. An atom of depth 0 has not been reached.
  private final int[] depths;
  private final int[] closingArcs = new int[MAX_RINGS];
  private final boolean[] inRing;
  private final boolean[] aromatic;
  private final int[] electrons;
  private int rings;
  private int reached;

  private HueckelRings(OrdinaryMolecule molecule) {
    this.molecule = molecule;
    depths = new int[molecule.elements.length];
    electrons = new int[depths.length];
    inRing = new boolean[molecule.orders.length];
    aromatic = new boolean[inRing.length];
  }

  /** Returns a flag for each bond, or null for fragments, many rings or an unusual ring atom. */
  static boolean @Nullable [] aromaticBonds(OrdinaryMolecule molecule) {
    HueckelRings search = new HueckelRings(molecule);
    return search.run() ? search.aromatic : null;
  }

  private boolean run() {
    span(0, -1, 1);
    if (reached < depths.length || rings > MAX_RINGS) {
      return false;
    }
    for (int atom = 0; atom < depths.length; atom++) {
      electrons[atom] = electrons(atom);
      if (electrons[atom] == UNUSUAL) {
        return false;
      }
    }
    for (int ring = 0; ring < rings; ring++) {
      int arc = closingArcs[ring];
      int end = molecule.targets[arc ^ 1];
      // After this search every cycle through the bond has been seen.
      inRing[arc / 2] = false;
      if (electrons[end] >= 0 && walk(molecule.targets[arc], end, 0)) {
        aromatic[arc / 2] = true;
      }
    }
    return true;
  }

  /** Marks the ring bonds below an atom, and returns the least depth that they lead back to. */
  private int span(int atom, int backArc, int depth) {
    depths[atom] = depth;
    reached++;
    int least = depth;
    for (int arc = molecule.firstArcs[atom]; arc >= 0; arc = molecule.nextArcs[arc]) {
      int next = molecule.targets[arc];
      if (depths[next] == 0) {
        int below = span(next, arc ^ 1, depth + 1);
        inRing[arc / 2] = below <= depth;
        least = Math.min(least, below);
      } else if (arc != backArc && depths[next] < depth) {
        inRing[arc / 2] = true;
        least = Math.min(least, depths[next]);
        if (rings++ < MAX_RINGS) {
          closingArcs[rings - 1] = arc;
        }
      }
    }
    return least;
  }

  /** Marks every path to the end that brings the sum to 4n + 2, and tells whether there is one. */
  private boolean walk(int atom, int end, int sum) {
    int own = electrons[atom];
    if (own < 0) {
      return false;
    } else if (atom == end) {
      return (sum + own) % 4 == 2;
    }
    boolean found = false;
    // Keeps the path from crossing itself.
    electrons[atom] = NO_ORBITAL;
    for (int arc = molecule.firstArcs[atom]; arc >= 0; arc = molecule.nextArcs[arc]) {
      if (inRing[arc / 2] && walk(molecule.targets[arc], end, sum + own)) {
        aromatic[arc / 2] = true;
        found = true;
      }
    }
    electrons[atom] = own;
    return found;
  }

  private int electrons(int atom) {
    boolean cyclic = false;
    int neighbours = molecule.hydrogens[atom];
    int piBonds = 0;
    int piArc = -1;
    for (int arc = molecule.firstArcs[atom]; arc >= 0; arc = molecule.nextArcs[arc]) {
      cyclic |= inRing[arc / 2];
      neighbours++;
      if (molecule.orders[arc / 2] > 1) {
        piBonds += molecule.orders[arc / 2] - 1;
        piArc = arc;
      }
    }
    if (!cyclic || neighbours > 3) {
      return NO_ORBITAL;
    }
    int element = molecule.elements[atom];
    int charge = molecule.charges[atom];
    if (piBonds == 0) {
      boolean lonePair =
          neighbours == 3 ? element == IAtom.N : element == IAtom.O || element == IAtom.S;
      return lonePair && charge == 0 ? 2 : UNUSUAL;
    } else if (piBonds == 1 && element == IAtom.C && charge == 0 && neighbours == 3) {
      // Outside the ring a heteroatom takes the electron for itself, as in a pyridone.
      return inRing[piArc / 2] || molecule.elements[molecule.targets[piArc]] == IAtom.C ? 1 : 0;
    }
    boolean asInPyridine = element == IAtom.N && neighbours == 2 + charge;
    return piBonds == 1 && asInPyridine && inRing[piArc / 2] ? 1 : UNUSUAL;
  }
}
