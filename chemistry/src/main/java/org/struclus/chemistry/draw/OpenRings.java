package org.struclus.chemistry.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Closes a pattern's open rings with atoms that are not drawn, so that part of a ring curls like a
 * ring and not like a chain. The pattern does not say how large its rings are, so they get six
 * atoms. A piece too long for that stays a chain.
 */
final class OpenRings {
  private static final int RING_SIZE = 6;

  /** A walk along ring bonds. A fused ring shares one bond with a closed ring, and no more. */
  private record Walk(IAtom end, int length, boolean fused) {}

  private final IAtomContainer structure;
  private final BitSet ringBonds;

  private OpenRings(IAtomContainer structure, BitSet ringBonds) {
    this.structure = structure;
    this.ringBonds = ringBonds;
  }

  /** Appends atoms and bonds, given the bonds that lie in a ring of the matched molecules. */
  static void close(IAtomContainer structure, BitSet ringBonds) {
    OpenRings rings = new OpenRings(structure, ringBonds);
    Cycles.markRingAtomsAndBonds(structure);
    for (int i = 0, count = structure.getAtomCount(); i < count; i++) {
      IAtom atom = structure.getAtom(i);
      Walk walk = rings.isLooseEnd(atom) ? rings.bestWalk(atom) : null;
      if (walk != null) {
        rings.join(atom, walk);
      }
    }
  }

  private boolean isLooseEnd(IAtom atom) {
    int count = 0;
    for (IBond bond : atom.bonds()) {
      count += ringBonds.get(bond.getIndex()) ? 1 : 0;
    }
    return count == 1;
  }

  /** Finds the nearest other loose end, or else a free place on the ring that this one leaves. */
  private @Nullable Walk bestWalk(IAtom start) {
    List<Walk> walks = new ArrayList<>(List.of(new Walk(start, 0, false)));
    BitSet seen = new BitSet();
    seen.set(start.getIndex());
    Walk fusion = null;
    for (int i = 0; i < walks.size() && walks.get(i).length < RING_SIZE; i++) {
      Walk walk = walks.get(i);
      if (i > 0 && isLooseEnd(walk.end)) {
        return walk;
      } else if (fusion == null && walk.fused && walk.end.getBondCount() == 2) {
        fusion = walk;
      }
      for (IBond bond : walk.end.bonds()) {
        IAtom next = bond.getOther(walk.end);
        if (ringBonds.get(bond.getIndex())
            && !seen.get(next.getIndex())
            && !(walk.fused && bond.isInRing())) {
          seen.set(next.getIndex());
          walks.add(new Walk(next, walk.length + 1, walk.fused || bond.isInRing()));
        }
      }
    }
    return fusion;
  }

  private void join(IAtom start, Walk walk) {
    IAtom last = start;
    for (int size = walk.length + 1; size <= RING_SIZE; size++) {
      IAtom next = size == RING_SIZE ? walk.end : structure.newAtom(IAtom.C, 0);
      ringBonds.set(structure.getBondCount());
      structure.newBond(last, next, IBond.Order.SINGLE);
      last = next;
    }
    Cycles.markRingAtomsAndBonds(structure);
  }
}
