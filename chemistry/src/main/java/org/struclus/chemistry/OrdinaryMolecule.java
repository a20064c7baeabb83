package org.struclus.chemistry;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import uk.ac.ebi.beam.Edge;
import uk.ac.ebi.beam.Graph;

/**
 * The short way to a prepared graph, for a molecule that needs nothing but its aromaticity: one
 * organic fragment in a Kekulé form, with no charge to move and no hydrogen drawn.
 *
 * <p>Most of a library is like that, and building CDK's objects for it costs more than the rest of
 * reading. This works on flat arrays and gives the very graph that {@link Preparation} gets from
 * CDK. For any other input, valid or not, it gives null and leaves the decision to CDK.
 */
final class OrdinaryMolecule {
  // Bounds the recursion of HueckelRings.
  private static final int MAX_ATOMS = 250;
  private static final int MAX_SMILES = 8 * MAX_ATOMS;

  final int[] elements;
  final int[] charges;
  final int[] hydrogens;
  final int[] orders;
  // Bond b has the arcs 2b and 2b + 1. An atom's arcs are a linked list that ends with -1.
  final int[] firstArcs;
  final int[] nextArcs;
  final int[] targets;

  private int bondCount;

  private OrdinaryMolecule(int atoms, int bonds) {
    elements = new int[atoms];
    charges = new int[atoms];
    hydrogens = new int[atoms];
    orders = new int[bonds];
    firstArcs = new int[atoms];
    nextArcs = new int[2 * bonds];
    targets = new int[2 * bonds];
    Arrays.fill(firstArcs, -1);
  }

  static @Nullable LabelledGraph graph(String smiles) {
    Graph parsed = isPlain(smiles) ? parse(smiles) : null;
    if (parsed == null) {
      return null;
    }
    OrdinaryMolecule flat = new OrdinaryMolecule(parsed.order(), parsed.size());
    for (int atom = 0; atom < parsed.order(); atom++) {
      flat.elements[atom] = parsed.atom(atom).element().atomicNumber();
      flat.charges[atom] = parsed.atom(atom).charge();
      flat.hydrogens[atom] = parsed.implHCount(atom);
      for (int i = 0; i < parsed.degree(atom); i++) {
        Edge edge = parsed.edgeAt(atom, i);
        if (edge.other(atom) < atom && !flat.join(atom, edge.other(atom), edge.bond().order())) {
          return null;
        }
      }
    }
    return flat.graph();
  }

  static @Nullable LabelledGraph graph(Molecule molecule) {
    OrdinaryMolecule flat = new OrdinaryMolecule(molecule.atoms().size(), molecule.bonds().size());
    for (int i = 0; i < flat.elements.length; i++) {
      Molecule.Atom atom = molecule.atoms().get(i);
      flat.elements[i] = atom.atomicNumber();
      flat.charges[i] = atom.charge();
      flat.hydrogens[i] = atom.hydrogens();
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      if (!flat.join(bond.from(), bond.to(), bond.order())) {
        return null;
      }
    }
    return flat.graph();
  }

  private @Nullable LabelledGraph graph() {
    if (elements.length > MAX_ATOMS || bondCount != orders.length) {
      return null;
    }
    GraphBuilder graph = LabelledGraph.builder();
    for (int atom = 0; atom < elements.length; atom++) {
      if (!needsNoRedrawing(atom)) {
        return null;
      }
      graph.addVertex(elements[atom]);
    }
    boolean[] aromatic = HueckelRings.aromaticBonds(this);
    if (aromatic == null) {
      return null;
    }
    for (int bond = 0; bond < orders.length; bond++) {
      int label = aromatic[bond] ? BondLabel.AROMATIC : orders[bond];
      graph.addEdge(targets[2 * bond], targets[2 * bond + 1], label);
    }
    return graph.build();
  }

  // Leaves out fragments, titles, extensions, reactions and bonds without an order.
  private static boolean isPlain(String smiles) {
    for (int i = 0; i < smiles.length(); i++) {
      char c = smiles.charAt(i);
      if (c <= ' ' || c > 'z' || c == '.' || c == '<' || c == '>') {
        return false;
      }
    }
    return !smiles.isEmpty() && smiles.length() <= MAX_SMILES;
  }

  // Beam is the parser behind CDK's own.
  private static @Nullable Graph parse(String smiles) {
    try {
      Graph parsed = Graph.parse(smiles, false, new HashSet<>());
      return parsed.order() == 0 || parsed.order() > MAX_ATOMS ? null : parsed.kekule();
    } catch (IOException | RuntimeException reportedByCdk) {
      return null;
    }
  }

  /** Adds a bond, or returns false if it has no order or joins the same atoms as another. */
  private boolean join(int from, int to, int order) {
    for (int arc = firstArcs[from]; arc >= 0; arc = nextArcs[arc]) {
      if (targets[arc] == to) {
        return false;
      }
    }
    addArc(2 * bondCount, from, to);
    addArc(2 * bondCount + 1, to, from);
    orders[bondCount++] = order;
    return order >= 1 && order <= 3;
  }

  private void addArc(int arc, int from, int to) {
    targets[arc] = to;
    nextArcs[arc] = firstArcs[from];
    firstArcs[from] = arc;
  }

  // Charges rewrites five-valent and protonated nitrogen, and metals.
  private boolean needsNoRedrawing(int atom) {
    return switch (elements[atom]) {
      case IAtom.C, IAtom.O, IAtom.S, IAtom.P, IAtom.B, IAtom.Si -> true;
      case IAtom.F, IAtom.Cl, IAtom.Br, IAtom.I -> true;
      case IAtom.N -> charges[atom] == 0 ? valence(atom) != 5 : hydrogens[atom] == 0;
      default -> false;
    };
  }

  private int valence(int atom) {
    int valence = hydrogens[atom];
    for (int arc = firstArcs[atom]; arc >= 0; arc = nextArcs[arc]) {
      valence += orders[arc / 2];
    }
    return valence;
  }
}
