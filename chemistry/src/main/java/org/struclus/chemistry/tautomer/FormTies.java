package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.tautomer.HydrogenShifts.SystemForm;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * Decides between forms of equal energy, by structure alone. The nearest difference between the
 * sites decides, so that analogues which differ further away agree.
 */
final class FormTies {
  private static final int RADIUS = 40;
  // A sum that overflowed would let the sites that all forms share decide.
  private static final int HEADROOM = 16;

  private final MobileAtoms atoms;
  private final int[] form;
  // For each radius asked for so far, a hash of each atom's surroundings.
  private final List<long[]> colours = new ArrayList<>();

  FormTies(MobileAtoms atoms, int[] form) {
    this.atoms = atoms;
    this.form = form;
  }

  SystemForm best(List<SystemForm> forms, HydrogenShifts shifts) {
    List<SystemForm> tied = lowest(forms, SystemForm::energy);
    for (int radius = 1; tied.size() > 1 && radius <= Math.min(RADIUS, atoms.count / 2); radius++) {
      long[] around = colours(radius);
      tied =
          lowest(
              tied,
              one ->
                  one.saturated().stream()
                      .mapToLong(i -> around[shifts.system[i]] >>> HEADROOM)
                      .sum());
    }
    return (tied.size() > 1 ? lowest(tied, one -> key(one, shifts)) : tied).get(0);
  }

  private static List<SystemForm> lowest(List<SystemForm> forms, ToLongFunction<SystemForm> rank) {
    List<SystemForm> lowest = new ArrayList<>();
    long least = Long.MAX_VALUE;
    for (SystemForm one : forms) {
      long value = rank.applyAsLong(one);
      if (value < least) {
        lowest.clear();
        least = value;
      }
      if (value == least) {
        lowest.add(one);
      }
    }
    return lowest;
  }

  private long[] colours(int radius) {
    while (colours.size() <= radius) {
      long[] next = new long[atoms.count];
      for (int v = 0; v < next.length; v++) {
        next[v] = colours.isEmpty() ? ownColour(v) : widened(v, colours.get(colours.size() - 1));
      }
      colours.add(next);
    }
    return colours.get(radius);
  }

  // Only carbon tells its hydrogens, since those of the other sites are still to be placed.
  private long ownColour(int v) {
    int hydrogens = atoms.elements[v] == IAtom.C ? hydrogens(v, form) : 0;
    return Hashing.mix(atoms.elements[v], 2L * hydrogens + (atoms.inRing(v) ? 1 : 0));
  }

  private long widened(int v, long[] narrower) {
    long sum = 0;
    for (int w : atoms.neighbours[v]) {
      sum += narrower[w];
    }
    return Hashing.mix(narrower[v], sum);
  }

  private long key(SystemForm one, HydrogenShifts shifts) {
    int[] whole = form.clone();
    shifts.write(one, whole);
    GraphBuilder graph = LabelledGraph.builder();
    for (int v = 0; v < atoms.count; v++) {
      graph.addVertex(2 * atoms.elements[v] + (whole[v] == SATURATED ? 0 : 1));
      for (int w : atoms.neighbours[v]) {
        if (w < v && atoms.elements[v] != IAtom.H) {
          graph.addEdge(w, v, 0);
        }
      }
    }
    return graph.build().key();
  }

  private int hydrogens(int v, int[] in) {
    return atoms.hydrogens[v]
        + (in[v] == SATURATED ? 1 : 0)
        - (atoms.drawn[v] == SATURATED ? 1 : 0);
  }
}
