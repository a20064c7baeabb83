package org.struclus.chemistry.tautomer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.CdkMolecules;

/**
 * What all tautomers of a molecule share: its heavy atoms, and the part that each can play.
 *
 * <p>One tautomer is a <em>form</em>: an array with the other end of each atom's movable double
 * bond, or {@link #SATURATED}. A site that becomes saturated gains a hydrogen, and one that takes a
 * double bond gives one up. Nothing here depends on the Kekulé form.
 */
final class MobileAtoms {
  static final int SATURATED = -1;

  /** What happens to an atom when it gains or loses a double bond. */
  enum Site {
    /** It does neither. */
    FIXED,
    /** The nitrogen of a nitro group, whose double bond can turn but not leave. */
    NITRO,
    CARBON,
    /** N, O, S, Se or Te. */
    HETERO,
    /** One of those without a hydrogen to give, so a double bond makes it a cation. */
    ONIUM,
    /** A nitrogen whose oxygen holds the hydrogen: N-hydroxy, or else an N-oxide. */
    OXIDE
  }

  final int count;
  final int[] elements;
  final int[] hydrogens;
  final int[][] neighbours;
  final int[][] ringNeighbours;
  final Site[] sites;

  /** Whether an atom has a double or triple bond that cannot move. */
  final boolean[] rigid;

  /** The form in which the molecule was drawn. */
  final int[] drawn;

  private final IAtomContainer container;

  /** Reads a container with a Kekulé form and ring flags. */
  MobileAtoms(IAtomContainer container) {
    this.container = container;
    count = container.getAtomCount();
    elements = new int[count];
    hydrogens = new int[count];
    neighbours = new int[count][];
    ringNeighbours = new int[count][];
    sites = new Site[count];
    rigid = new boolean[count];
    drawn = new int[count];
    int[] valences = readBonds();
    for (int v = 0; v < count; v++) {
      sites[v] = site(v, valences[v]);
    }
    for (int v = 0; v < count; v++) {
      if (sites[v] == Site.OXIDE) {
        sites[oxygenOf(v)] = Site.FIXED;
      }
    }
    for (int v = 0; v < count; v++) {
      if (drawn[v] != SATURATED && (sites[v] == Site.FIXED || sites[drawn[v]] == Site.FIXED)) {
        sites[v] = Site.FIXED;
        rigid[v] = true;
        drawn[v] = SATURATED;
      }
    }
  }

  /**
   * Returns the groups of sites within which a hydrogen can move: conjugated atoms, and the
   * saturated sites beside them. Each is sorted.
   */
  List<int[]> systems(int[] form) {
    boolean cations = false;
    for (int v = 0; v < count; v++) {
      cations |= sites[v] == Site.ONIUM && form[v] != SATURATED;
    }
    List<int[]> systems = new ArrayList<>();
    boolean[] seen = new boolean[count];
    IntArrayList queue = new IntArrayList();
    for (int root = 0; root < count; root++) {
      if (form[root] == SATURATED || seen[root]) {
        continue;
      }
      queue.clear();
      queue.add(root);
      seen[root] = true;
      for (int i = 0; i < queue.size(); i++) {
        int v = queue.getInt(i);
        for (int w : neighbours[v]) {
          if (!seen[w]
              && sites[w] != Site.FIXED
              && (cations || sites[w] != Site.ONIUM)
              && (form[v] != SATURATED || form[w] != SATURATED)) {
            seen[w] = true;
            queue.add(w);
          }
        }
      }
      queue.unstableSort(null);
      systems.add(queue.toIntArray());
    }
    return systems;
  }

  int charge(int atom) {
    return CdkMolecules.charge(container.getAtom(atom));
  }

  boolean isDrawnAromatic(int atom) {
    return container.getAtom(atom).isAromatic();
  }

  boolean isTerminal(int atom) {
    return neighbours[atom].length == 1;
  }

  boolean inRing(int atom) {
    return ringNeighbours[atom].length > 0;
  }

  boolean areBonded(int from, int to) {
    return holds(neighbours[from], neighbours[from].length, to);
  }

  boolean isRingBond(int from, int to) {
    return holds(ringNeighbours[from], ringNeighbours[from].length, to);
  }

  /** Tells whether an atom is among the first of some. */
  static boolean holds(int[] atoms, int length, int atom) {
    for (int i = 0; i < length; i++) {
      if (atoms[i] == atom) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether an atom's double bond is sure to be the same in every Kekulé form. Only such a
   * bond may count, or the spelling would decide. One that can turn lies on a conjugated cycle.
   */
  boolean isSettled(int v, int[] form) {
    return !isRingBond(v, form[v]) || !canTurn(v, form) || !canTurn(form[v], form);
  }

  private boolean canTurn(int v, int[] form) {
    for (int w : ringNeighbours[v]) {
      if (w != form[v] && form[w] != SATURATED && isRingBond(w, form[w])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the oxygen of an {@link Site#OXIDE}. */
  int oxygenOf(int nitrogen) {
    return Arrays.stream(neighbours[nitrogen])
        .filter(this::isTerminalOxygen)
        .findFirst()
        .orElseThrow();
  }

  boolean isTerminalOxygen(int atom) {
    return elements[atom] == IAtom.O && isTerminal(atom);
  }

  // Returns each atom's valence, or a negative number if its bonds keep it from being a site.
  private int[] readBonds() {
    int[] valences = new int[count];
    IntArrayList all = new IntArrayList();
    IntArrayList ring = new IntArrayList();
    for (int v = 0; v < count; v++) {
      IAtom atom = container.getAtom(v);
      elements[v] = CdkMolecules.element(atom);
      hydrogens[v] = atom.getImplicitHydrogenCount();
      drawn[v] = SATURATED;
      all.clear();
      ring.clear();
      boolean usual = true;
      for (IBond bond : atom.bonds()) {
        IAtom other = bond.getOther(atom);
        int order = CdkMolecules.order(bond);
        if (CdkMolecules.isPlainHydrogen(other)) {
          hydrogens[v]++;
          continue;
        }
        all.add(other.getIndex());
        if (bond.isInRing()) {
          ring.add(other.getIndex());
        }
        valences[v] += order;
        rigid[v] |= order == 3 || (order == 2 && drawn[v] != SATURATED);
        usual &= order > 0 && !Elements.isMetal(CdkMolecules.element(other));
        drawn[v] = order == 2 ? other.getIndex() : drawn[v];
      }
      valences[v] = usual && !rigid[v] ? valences[v] + hydrogens[v] : -1;
      neighbours[v] = all.toIntArray();
      ringNeighbours[v] = ring.toIntArray();
    }
    return valences;
  }

  private Site site(int v, int valence) {
    int usual =
        switch (elements[v]) {
          case IAtom.C -> 4;
          case IAtom.N -> 3;
          case IAtom.O, IAtom.S, IAtom.Se, IAtom.Te -> 2;
          default -> 0;
        };
    int charge = charge(v);
    boolean unsaturated = drawn[v] != SATURATED;
    if (usual == 0 || valence != usual + charge) {
      return Site.FIXED;
    }
    if (charge == 0 && (unsaturated || hydrogens[v] > 0)) {
      return elements[v] == IAtom.C ? Site.CARBON : Site.HETERO;
    }
    if (elements[v] == IAtom.C || hydrogens[v] > 0 || charge != (unsaturated ? 1 : 0)) {
      return Site.FIXED;
    }
    return withoutHydrogen(v, charge);
  }

  private Site withoutHydrogen(int v, int charge) {
    int oxygens = 0;
    int around = 0;
    int held = 0;
    for (int w : neighbours[v]) {
      around += charge(w);
      if (isTerminalOxygen(w)) {
        oxygens++;
        held += hydrogens[w];
      }
    }
    if (elements[v] == IAtom.N && oxygens > 0 && around == -charge) {
      return oxygens == 1 && held == 1 - charge
          ? Site.OXIDE
          : charge == 1 ? Site.NITRO : Site.FIXED;
    }
    return around < 0 || oxygens > 0 ? Site.FIXED : Site.ONIUM;
  }
}
