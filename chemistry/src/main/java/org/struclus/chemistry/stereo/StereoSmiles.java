package org.struclus.chemistry.stereo;

import static org.struclus.chemistry.stereo.StereoMolecule.IMPLICIT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.struclus.chemistry.stereo.StereoMolecule.Centre;
import org.struclus.graph.EdgeLabels;
import org.struclus.graph.LabelledGraph;

/** Writes a SMILES that follows the molecule's atom order, side chains before rings. */
final class StereoSmiles {
  private final StereoMolecule molecule;
  private final LabelledGraph graph;
  // Each atom's arcs, at their usual places but in the order in which they are followed.
  private final int[] arcs;
  private final int[] parents;
  private final int[] written;
  private final int[] ringNumbers;
  private final BitSet openRings = new BitSet();
  private final StringBuilder text = new StringBuilder();
  private int[] rises = {};
  private int visited;

  private StereoSmiles(StereoMolecule molecule) {
    this.molecule = molecule;
    graph = molecule.graph().withRingMarks(true);
    arcs = new int[2 * graph.edgeCount()];
    Arrays.setAll(arcs, arc -> arc);
    parents = new int[graph.vertexCount()];
    written = new int[graph.vertexCount()];
    ringNumbers = new int[arcs.length];
  }

  static String write(StereoMolecule molecule) {
    return new StereoSmiles(molecule).text();
  }

  private String text() {
    for (int v = 0; v < parents.length; v++) {
      if (written[v] == 0) {
        visit(v, -1);
      }
    }
    if (!molecule.doubleBonds().isEmpty()) {
      rises = BondDirections.of(molecule, written);
    }
    for (int v = 0; v < parents.length; v++) {
      if (parents[v] < 0) {
        text.append(text.isEmpty() ? "" : ".");
        append(v);
      }
    }
    return text.toString();
  }

  private void visit(int v, int parent) {
    parents[v] = parent;
    written[v] = ++visited;
    IntArrays.mergeSort(arcs, graph.firstArc(v), graph.endArc(v), (a, b) -> delay(a) - delay(b));
    for (int i = graph.firstArc(v); i < graph.endArc(v); i++) {
      if (written[graph.target(arcs[i])] == 0) {
        visit(graph.target(arcs[i]), v);
      }
    }
  }

  // Multiple bonds of a ring go first, so that a single one closes it.
  private int delay(int arc) {
    return graph.hasRingMark(arc) ? 1 + EdgeLabels.AROMATIC - graph.arcLabel(arc) : 0;
  }

  private void append(int v) {
    IntArrayList closures = new IntArrayList(0);
    IntArrayList children = new IntArrayList(3);
    for (int i = graph.firstArc(v); i < graph.endArc(v); i++) {
      int neighbour = graph.target(arcs[i]);
      if (neighbour != parents[v]) {
        (parents[neighbour] == v ? children : closures).add(arcs[i]);
      }
    }
    AtomSymbols.append(text, molecule, v, chirality(v, closures, children));
    for (int i = 0; i < closures.size(); i++) {
      appendRingNumber(v, closures.getInt(i));
    }
    for (int i = 0; i < closures.size(); i++) {
      // Only now, or one atom could close and open the same number.
      openRings.clear(ringNumbers[closures.getInt(i)]);
    }
    for (int i = 0; i < children.size(); i++) {
      boolean branch = i < children.size() - 1;
      text.append(branch ? "(" : "").append(bond(v, children.getInt(i)));
      append(graph.target(children.getInt(i)));
      text.append(branch ? ")" : "");
    }
  }

  private void appendRingNumber(int v, int arc) {
    int number = ringNumbers[arc];
    if (number == 0) {
      number = openRings.nextClearBit(1);
      openRings.set(number);
      ringNumbers[graph.arc(graph.target(arc), v)] = number;
      text.append(bond(v, arc));
    }
    text.append(number < 10 ? "" : number < 100 ? "%" : "%(").append(number);
    text.append(number < 100 ? "" : ")");
  }

  private String chirality(int v, IntArrayList closures, IntArrayList children) {
    Centre centre = molecule.centreAt(v);
    if (centre == null) {
      return "";
    }
    IntArrayList order = IntArrayList.of(parents[v] < 0 ? IMPLICIT : parents[v], IMPLICIT);
    closures.forEach((int arc) -> order.add(graph.target(arc)));
    children.forEach((int arc) -> order.add(graph.target(arc)));
    return centre.sense(order::indexOf) > 0 ? "@" : "@@";
  }

  private String bond(int from, int arc) {
    if (rises.length > 0 && rises[arc] != 0) {
      return rises[arc] > 0 ? "/" : "\\";
    }
    boolean aromaticEnds =
        AtomSymbols.isAromatic(graph, from) && AtomSymbols.isAromatic(graph, graph.target(arc));
    return switch (graph.arcLabel(arc)) {
      case 1 -> aromaticEnds ? "-" : "";
      case EdgeLabels.DOUBLE -> "=";
      case 3 -> "#";
      case EdgeLabels.AROMATIC -> aromaticEnds ? "" : ":";
      default -> "~";
    };
  }
}
