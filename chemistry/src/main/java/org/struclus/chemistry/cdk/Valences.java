package org.struclus.chemistry.cdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;

/**
 * The usual valences of the elements, which are given by their atomic numbers.
 *
 * <p>Hydrogen counts decide aromaticity, and so the graphs that stored clusterings were made from.
 * An answer that changes here needs a new format version.
 */
public final class Valences {
  /** A number of bonds, hydrogens included, and the charge that an atom has with them. */
  public record State(int valence, int charge) {}

  private record Element(int electrons, List<State> states) {}

  // In place of the outer electrons, for an element that is given no hydrogens when it is read.
  private static final int BARE = 0;
  private static final int OCTET = 8;

  // The outer electrons, and then pairs of a valence and its charge.
  private static final Map<Integer, Element> TABLE =
      Map.ofEntries(
          row(IAtom.H, BARE, new int[][] {{1, 0}}),
          row(IAtom.B, 3, new int[][] {{3, 0}, {4, -1}}),
          row(IAtom.C, 4, new int[][] {{4, 0}}),
          row(IAtom.N, 5, new int[][] {{3, 0}, {4, 1}}),
          row(IAtom.O, 6, new int[][] {{2, 0}, {3, 1}}),
          row(IAtom.F, 7, new int[][] {{1, 0}, {2, 1}}),
          row(IAtom.Al, BARE, new int[][] {{3, 0}, {4, -1}, {5, -2}, {6, -3}}),
          row(IAtom.Si, 4, new int[][] {{4, 0}, {5, -1}, {6, -2}}),
          row(IAtom.P, 5, new int[][] {{3, 0}, {5, 0}, {6, -1}}),
          row(IAtom.S, 6, new int[][] {{2, 0}, {3, 1}, {4, 0}, {6, 0}}),
          row(IAtom.Cl, 7, new int[][] {{1, 0}, {2, 1}, {3, 2}, {4, 3}}),
          row(IAtom.Ga, BARE, new int[][] {{3, 0}, {4, -1}}),
          row(IAtom.Ge, BARE, new int[][] {{4, 0}}),
          row(IAtom.As, 5, new int[][] {{3, 0}, {5, 0}, {6, -1}}),
          row(IAtom.Se, 6, new int[][] {{2, 0}, {3, 1}, {4, 0}, {6, 0}}),
          row(IAtom.Br, 7, new int[][] {{1, 0}, {2, 1}, {3, 2}, {4, 3}}),
          row(IAtom.In, BARE, new int[][] {{3, 0}, {4, -1}}),
          row(IAtom.Sn, BARE, new int[][] {{4, 0}, {5, -1}, {6, -2}}),
          row(IAtom.Sb, BARE, new int[][] {{3, 0}, {5, 0}, {6, -1}}),
          row(IAtom.Te, 6, new int[][] {{2, 0}, {3, 1}, {4, 0}, {6, 0}}),
          row(IAtom.I, 7, new int[][] {{1, 0}, {2, 1}, {3, 0}, {5, 0}}),
          row(IAtom.Pb, BARE, new int[][] {{4, 0}}),
          row(IAtom.Bi, BARE, new int[][] {{3, 0}, {5, 0}}));

  private Valences() {}

  /**
   * Returns the lowest state with room for bonds of this total order, or null if there is none. An
   * element without usual valences, such as iron, takes any bonds as they are.
   */
  public static @Nullable State lowestHolding(int element, int bonds) {
    Element known = TABLE.get(element);
    if (known == null) {
      return new State(bonds, 0);
    }
    for (State state : known.states) {
      if (state.valence >= bonds) {
        return state;
      }
    }
    return null;
  }

  /**
   * Returns the hydrogens that fill an atom up to its next usual valence, as in SMILES. An ion has
   * the valences of the neutral atom with as many electrons.
   *
   * @param bonds their total order, with an aromatic bond as single
   * @param aromatic whether the atom owes one more bond to its ring
   */
  public static int impliedHydrogens(int element, int charge, int bonds, boolean aromatic) {
    int electrons = electrons(element) - charge;
    if (electrons(element) == BARE || electrons < 3 || electrons >= OCTET) {
      return 0;
    }
    int valence = Math.min(electrons, OCTET - electrons);
    if (aromatic) {
      return Math.max(0, valence - bonds - 1);
    }
    // Past the second period, an atom that is no halogen can use its lone pairs for bonds.
    int highest = element > IAtom.Ne && electrons < OCTET - 1 ? electrons : valence;
    while (valence < bonds && valence < highest) {
      valence += 2;
    }
    return Math.max(0, valence - bonds);
  }

  /**
   * Returns the valence that an atom fills beside its coordination bonds. That is its lowest, since
   * it needs its lone pairs for those. Tellurium counts as a metal here, and fills none.
   */
  public static int ofLigand(int element, int charge) {
    int electrons = element == IAtom.Te ? BARE : electrons(element);
    return switch (electrons) {
      case BARE -> 0;
      case 3 -> electrons - charge;
      case 4 -> electrons - Math.abs(charge);
      default -> OCTET - electrons + charge;
    };
  }

  private static int electrons(int element) {
    Element known = TABLE.get(element);
    return known == null ? BARE : known.electrons;
  }

  private static Map.Entry<Integer, Element> row(int element, int electrons, int[][] pairs) {
    List<State> states = new ArrayList<>();
    for (int[] pair : pairs) {
      states.add(new State(pair[0], pair[1]));
    }
    return Map.entry(element, new Element(electrons, List.copyOf(states)));
  }
}
