package org.struclus.chemistry.stereo;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * A molecule, or a part of one, with all that its SMILES says. It is immutable, and far cheaper to
 * copy and to cut than CDK's container.
 *
 * @param graph the elements and bond labels, without ring marks
 */
public record StereoMolecule(
    LabelledGraph graph, List<Atom> atoms, List<Centre> centres, List<DoubleBond> doubleBonds) {
  /** Stands for a counted hydrogen or a lone pair where an atom's number is expected. */
  public static final int IMPLICIT = -1;

  /**
   * What an atom has beside its element.
   *
   * @param isotope the mass number, or 0
   * @param point the number of an attachment point, or 0
   */
  public record Atom(int charge, int hydrogens, int isotope, int point) {}

  /** A stereocentre. Seen from its first ligand, the others run anticlockwise. */
  public record Centre(int atom, int first, int second, int third, int fourth) {
    static Centre of(int atom, int[] ligands, boolean anticlockwise) {
      return anticlockwise
          ? new Centre(atom, ligands[0], ligands[1], ligands[2], ligands[3])
          : new Centre(atom, ligands[0], ligands[1], ligands[3], ligands[2]);
    }

    /** Returns 1 if the ligands run anticlockwise in ascending order, -1 if not, 0 for a tie. */
    public int sense(IntUnaryOperator order) {
      int a = order.applyAsInt(first);
      int b = order.applyAsInt(second);
      int c = order.applyAsInt(third);
      int d = order.applyAsInt(fourth);
      return sign(a, b) * sign(a, c) * sign(a, d) * sign(b, c) * sign(b, d) * sign(c, d);
    }

    Centre mapped(int newAtom, IntUnaryOperator ligand) {
      return new Centre(
          newAtom,
          ligand.applyAsInt(first),
          ligand.applyAsInt(second),
          ligand.applyAsInt(third),
          ligand.applyAsInt(fourth));
    }

    private static int sign(int earlier, int later) {
      return Integer.signum(later - earlier);
    }
  }

  /** A double bond, with a neighbour of each end and whether those two lie on one side. */
  public record DoubleBond(int from, int to, int fromNeighbour, int toNeighbour, boolean cis) {}

  /** Returns a canonical SMILES. */
  public String smiles() {
    return StereoSmiles.write(renumbered(AtomRanks.of(this)));
  }

  /** Returns each atom's place in an order that does not depend on the spelling. */
  public int[] canonicalPlaces() {
    return AtomRanks.of(this);
  }

  /** Returns the molecule with each atom at the given place. */
  public StereoMolecule renumbered(int[] places) {
    int[] order = new int[places.length];
    for (int atom = 0; atom < places.length; atom++) {
      order[places[atom]] = atom;
    }
    return MoleculePart.of(this, order, List.of());
  }

  public @Nullable Centre centreAt(int atom) {
    for (Centre centre : centres) {
      if (centre.atom == atom) {
        return centre;
      }
    }
    return null;
  }

  /** Tells whether two atoms are the ends of a double bond whose geometry is known. */
  public boolean hasGeometry(int first, int second) {
    for (DoubleBond bond : doubleBonds) {
      if ((bond.from == first && bond.to == second) || (bond.from == second && bond.to == first)) {
        return true;
      }
    }
    return false;
  }

  public boolean endsGeometry(int atom) {
    return doubleBonds.stream().anyMatch(bond -> bond.from == atom || bond.to == atom);
  }

  /** Returns a hash of the molecule in its present atom order. */
  public long fingerprint() {
    long hash = 0;
    for (int v = 0; v < atoms.size(); v++) {
      Atom atom = atoms.get(v);
      long counts = (atom.charge & 0xFFL) << 16 | atom.hydrogens << 8 | graph.label(v);
      hash = Hashing.mix(hash, (long) atom.point << 44 ^ (long) atom.isotope << 24 ^ counts);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        hash = Hashing.mix(hash, -1L - (graph.target(arc) << 3 | graph.arcLabel(arc)));
      }
    }
    long stereo = 0;
    for (Centre centre : centres) {
      stereo += Hashing.mix(centre.atom, centre.sense(ligand -> ligand));
    }
    for (DoubleBond bond : doubleBonds) {
      long ends =
          Hashing.mix(bond.from, bond.fromNeighbour) + Hashing.mix(bond.to, bond.toNeighbour);
      stereo += Hashing.mix(ends, bond.cis ? 2 : 3);
    }
    return Hashing.mix(hash, stereo);
  }

  /** Returns what a graph has among the given vertices, in their order and with its ring marks. */
  public static LabelledGraph induced(LabelledGraph graph, int[] vertices) {
    GraphBuilder part = LabelledGraph.builder();
    copy(graph, vertices, part);
    return part.build();
  }

  /** Copies vertices with the edges among them, and returns each vertex's new number or -1. */
  static int[] copy(LabelledGraph graph, int[] vertices, GraphBuilder part) {
    int[] places = new int[graph.vertexCount()];
    Arrays.fill(places, -1);
    for (int v : vertices) {
      places[v] = part.addVertex(graph.label(v));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (places[graph.target(arc)] >= 0) {
          part.addEdge(
              places[graph.target(arc)], places[v], graph.arcLabel(arc), graph.hasRingMark(arc));
        }
      }
    }
    return places;
  }
}
