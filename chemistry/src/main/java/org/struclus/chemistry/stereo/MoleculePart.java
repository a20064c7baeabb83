package org.struclus.chemistry.stereo;

import static org.struclus.chemistry.stereo.StereoMolecule.IMPLICIT;

import java.util.ArrayList;
import java.util.List;
import org.struclus.chemistry.stereo.StereoMolecule.Atom;
import org.struclus.chemistry.stereo.StereoMolecule.Centre;
import org.struclus.chemistry.stereo.StereoMolecule.DoubleBond;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/** Cuts a part from a molecule. An attachment point takes the place in space of what is cut off. */
public final class MoleculePart {
  /**
   * An attachment point.
   *
   * @param outside the neighbour that it replaces, or {@link StereoMolecule#IMPLICIT} for a
   *     hydrogen
   */
  public record Point(int inside, int outside, int number) {}

  private final List<Point> points;
  private final int[] places;
  private final int atomCount;

  private MoleculePart(List<Point> points, int[] places, int atomCount) {
    this.points = points;
    this.places = places;
    this.atomCount = atomCount;
  }

  /** Returns the atoms in the given order, and then the points. Each bond that leaves needs one. */
  public static StereoMolecule of(StereoMolecule whole, int[] inside, List<Point> points) {
    GraphBuilder graph = LabelledGraph.builder();
    int[] places = StereoMolecule.copy(whole.graph(), inside, graph);
    List<Atom> atoms = new ArrayList<>(inside.length + points.size());
    for (int atom : inside) {
      atoms.add(whole.atoms().get(atom));
    }
    for (Point point : points) {
      int bearer = places[point.inside];
      int label = 1;
      if (point.outside == IMPLICIT) {
        Atom atom = atoms.get(bearer);
        atoms.set(bearer, new Atom(atom.charge(), atom.hydrogens() - 1, atom.isotope(), 0));
      } else {
        label = whole.graph().arcLabel(whole.graph().arc(point.inside, point.outside));
      }
      graph.addEdge(bearer, graph.addVertex(0), label);
      atoms.add(new Atom(0, 0, 0, point.number));
    }
    MoleculePart part = new MoleculePart(points, places, inside.length);
    return new StereoMolecule(graph.build(), atoms, part.centres(whole), part.doubleBonds(whole));
  }

  private List<Centre> centres(StereoMolecule whole) {
    List<Centre> centres = new ArrayList<>();
    for (Centre centre : whole.centres()) {
      if (places[centre.atom()] >= 0) {
        centres.add(centre.mapped(places[centre.atom()], it -> neighbour(centre.atom(), it)));
      }
    }
    return centres;
  }

  private List<DoubleBond> doubleBonds(StereoMolecule whole) {
    List<DoubleBond> bonds = new ArrayList<>();
    for (DoubleBond bond : whole.doubleBonds()) {
      if (places[bond.from()] >= 0 && places[bond.to()] >= 0) {
        bonds.add(
            new DoubleBond(
                places[bond.from()],
                places[bond.to()],
                neighbour(bond.from(), bond.fromNeighbour()),
                neighbour(bond.to(), bond.toNeighbour()),
                bond.cis()));
      }
    }
    return bonds;
  }

  private int neighbour(int atom, int neighbour) {
    if (neighbour != IMPLICIT && places[neighbour] >= 0) {
      return places[neighbour];
    }
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).inside == atom && points.get(i).outside == neighbour) {
        return atomCount + i;
      }
    }
    return IMPLICIT;
  }
}
