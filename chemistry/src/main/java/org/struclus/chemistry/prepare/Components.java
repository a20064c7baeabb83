package org.struclus.chemistry.prepare;

import static org.struclus.chemistry.cdk.CdkMolecules.element;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BiFunction;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.PreparedMolecule;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.graph.DisjointSets;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;

/** The connected parts that a molecule's heavy atoms form, and their labelled graphs. */
public final class Components {
  /** Stands for the whole molecule where a fragment's number is asked for. */
  private static final int ALL = -1;

  private final IAtomContainer container;
  // A fragment's number is that of its first atom.
  private final DisjointSets fragments;

  public Components(IAtomContainer container) {
    this.container = container;
    fragments = new DisjointSets(container.getAtomCount());
    for (IBond bond : container.bonds()) {
      if (isHeavy(bond.getBegin()) && isHeavy(bond.getEnd())) {
        int first = fragments.leader(bond.getBegin().getIndex());
        int second = fragments.leader(bond.getEnd().getIndex());
        fragments.absorb(Math.min(first, second), Math.max(first, second));
      }
    }
  }

  static int label(IBond bond) {
    return bond.isAromatic() ? BondLabel.AROMATIC : CdkMolecules.order(bond);
  }

  /**
   * Returns the graph that is compared: all fragments, the only one, or the parent among several.
   *
   * @param choice takes these fragments and whether hydrogens are vertices
   */
  public PreparedMolecule compared(
      boolean keepSalts,
      boolean hydrogens,
      BiFunction<Components, Boolean, PreparedMolecule> choice) {
    IntArrayList numbers = numbers();
    if (numbers.isEmpty()) {
      throw new StructureException("the structure has no atom other than hydrogen");
    }
    if (keepSalts) {
      return graph(ALL, hydrogens);
    }
    return numbers.size() == 1
        ? graph(numbers.getInt(0), hydrogens)
        : choice.apply(this, hydrogens);
  }

  /** Returns the numbers of the fragments. Hydrogen alone forms none. */
  IntArrayList numbers() {
    IntArrayList numbers = new IntArrayList(2);
    for (int atom = 0; atom < container.getAtomCount(); atom++) {
      if (fragments.isLeader(atom) && isHeavy(container.getAtom(atom))) {
        numbers.add(atom);
      }
    }
    return numbers;
  }

  /** Returns a fragment's graph. Hydrogens that were only counts come last among its vertices. */
  PreparedMolecule graph(int fragment, boolean hydrogens) {
    GraphBuilder graph = LabelledGraph.builder();
    IntArrayList atoms = new IntArrayList(container.getAtomCount());
    int[] vertices = new int[container.getAtomCount()];
    for (int index = 0; index < container.getAtomCount(); index++) {
      IAtom atom = container.getAtom(index);
      vertices[index] = -1;
      if ((hydrogens || isHeavy(atom)) && belongsTo(fragment, atom)) {
        vertices[index] = graph.addVertex(element(atom));
        atoms.add(index);
      }
    }
    for (IBond bond : container.bonds()) {
      int from = vertices[bond.getBegin().getIndex()];
      int to = vertices[bond.getEnd().getIndex()];
      if (from >= 0 && to >= 0) {
        graph.addEdge(from, to, label(bond));
      }
    }
    for (int vertex = 0, drawn = hydrogens ? atoms.size() : 0; vertex < drawn; vertex++) {
      for (int h = container.getAtom(atoms.getInt(vertex)).getImplicitHydrogenCount(); h > 0; h--) {
        graph.addEdge(vertex, graph.addVertex(IAtom.H), BondLabel.SINGLE);
        atoms.add(-1);
      }
    }
    return new PreparedMolecule(graph.build(), atoms.toIntArray());
  }

  private boolean belongsTo(int fragment, IAtom atom) {
    if (fragment == ALL || isHeavy(atom)) {
      return fragment == ALL || fragments.leader(atom.getIndex()) == fragment;
    }
    for (IBond bond : atom.bonds()) {
      if (fragments.leader(bond.getOther(atom).getIndex()) == fragment) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeavy(IAtom atom) {
    return element(atom) != IAtom.H;
  }
}
