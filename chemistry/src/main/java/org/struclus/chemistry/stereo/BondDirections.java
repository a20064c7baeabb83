package org.struclus.chemistry.stereo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.struclus.chemistry.stereo.StereoMolecule.DoubleBond;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.LabelledGraph;

/** Chooses the slashes by which a SMILES gives the geometry of its double bonds. */
final class BondDirections {
  private final StereoMolecule molecule;
  private final LabelledGraph graph;
  private final boolean[] marked;
  private final int[] rises;

  private BondDirections(StereoMolecule molecule) {
    this.molecule = molecule;
    graph = molecule.graph();
    marked = new boolean[2 * graph.edgeCount()];
    rises = new int[marked.length];
  }

  /**
   * Returns 1 for each arc that rises to its target, -1 for one that falls, and else 0.
   *
   * @param written each atom's place in the text
   */
  static int[] of(StereoMolecule molecule, int[] written) {
    BondDirections directions = new BondDirections(molecule);
    List<DoubleBond> open = new ArrayList<>();
    for (DoubleBond bond : molecule.doubleBonds()) {
      open.add(
          written[bond.from()] < written[bond.to()]
              ? bond
              : new DoubleBond(
                  bond.to(), bond.from(), bond.toNeighbour(), bond.fromNeighbour(), bond.cis()));
    }
    open.sort(Comparator.comparingInt(bond -> written[bond.from()]));
    for (DoubleBond bond : open) {
      directions.mark(bond.from(), bond.to(), written);
      directions.mark(bond.to(), bond.from(), written);
    }
    while (!open.isEmpty()) {
      // Conjugated bonds share a slash, so those beside a settled one go first.
      DoubleBond next =
          open.stream().filter(bond -> directions.side(bond) != 0).findFirst().orElse(open.get(0));
      open.remove(next);
      directions.settle(next, written);
    }
    return directions.rises;
  }

  private void mark(int end, int otherEnd, int[] written) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      int neighbour = graph.target(arc);
      long cost = marked[arc] ? -1 : (long) drawback(neighbour) << 32 | written[neighbour];
      if (neighbour != otherEnd && cost < least) {
        best = arc;
        least = cost;
      }
    }
    marked[best] = true;
    marked[graph.arc(graph.target(best), end)] = true;
  }

  // A slash could give a geometry to a double bond that has none, or be lost when parts are joined.
  private int drawback(int neighbour) {
    for (int arc = graph.firstArc(neighbour); arc < graph.endArc(neighbour); arc++) {
      if (graph.arcLabel(arc) == EdgeLabels.DOUBLE
          && graph.degree(graph.target(arc)) > 1
          && !molecule.hasGeometry(neighbour, graph.target(arc))) {
        return 2;
      }
    }
    return molecule.atoms().get(neighbour).point() > 0 ? 1 : 0;
  }

  /** Returns on which side the slashes so far put the bond's first neighbour, or 0. */
  private int side(DoubleBond bond) {
    int side = side(bond.from(), bond.fromNeighbour());
    return side != 0 ? side : side(bond.to(), bond.toNeighbour()) * (bond.cis() ? 1 : -1);
  }

  private int side(int end, int neighbour) {
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      if (rises[arc] != 0) {
        return graph.target(arc) == neighbour ? rises[arc] : -rises[arc];
      }
    }
    return 0;
  }

  private void settle(DoubleBond bond, int[] written) {
    int side = side(bond);
    if (side == 0) {
      int arc = graph.firstArc(bond.from());
      while (!marked[arc]) {
        arc++;
      }
      int forward = written[graph.target(arc)] < written[bond.from()] ? -1 : 1;
      side = graph.target(arc) == bond.fromNeighbour() ? forward : -forward;
    }
    put(bond.from(), bond.fromNeighbour(), side);
    put(bond.to(), bond.toNeighbour(), bond.cis() ? side : -side);
  }

  private void put(int end, int neighbour, int side) {
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      if (marked[arc] && rises[arc] == 0) {
        rises[arc] = graph.target(arc) == neighbour ? side : -side;
        rises[graph.arc(graph.target(arc), end)] = -rises[arc];
      }
    }
  }
}
