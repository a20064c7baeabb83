package org.struclus.chemistry.write;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;

/**
 * Writes a pattern as SMARTS. Atoms are atomic numbers and every bond is spelled out, because the
 * short forms ({@code C}, {@code c}, no bond symbol) ask for more or for less than the pattern.
 */
public final class SmartsWriter {
  private static final int UNSEEN = -2;
  private static final String SYMBOLS = "-=#:";

  private final LabelledGraph graph;
  private final boolean ringMarks;
  private final DrawnForms forms;
  private final int[] parents;
  // The number under which a ring closure is open, at the arc that will close it.
  private final int[] closures;
  private final BitSet numbersInUse = new BitSet();
  private final StringBuilder text = new StringBuilder();

  private SmartsWriter(LabelledGraph graph, boolean ringMarks, DrawnForms forms) {
    this.forms = forms;
    this.graph = graph;
    this.ringMarks = ringMarks;
    this.parents = new int[graph.vertexCount()];
    this.closures = new int[2 * graph.edgeCount()];
    Arrays.fill(parents, UNSEEN);
  }

  public static String write(LabelledGraph graph, boolean ringMarks, DrawnForms forms) {
    SmartsWriter writer = new SmartsWriter(graph, ringMarks, forms);
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (writer.parents[v] == UNSEEN) {
        writer.text.append(v == 0 ? "" : ".");
        writer.span(v, -1);
        writer.writeTree(v);
      }
    }
    return writer.text.toString();
  }

  private void span(int vertex, int parent) {
    parents[vertex] = parent;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      if (parents[graph.target(arc)] == UNSEEN) {
        span(graph.target(arc), vertex);
      }
    }
  }

  private void writeTree(int vertex) {
    text.append("[#")
        .append(graph.label(vertex))
        .append(new AtomGuards(graph, forms).of(vertex))
        .append(']');
    IntArrayList branches = new IntArrayList();
    BitSet closed = new BitSet();
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int target = graph.target(arc);
      if (parents[target] == vertex) {
        branches.add(arc);
      } else if (closures[arc] != 0) {
        text.append(bond(arc)).append(closure(closures[arc]));
        closed.set(closures[arc]);
      } else if (parents[vertex] != target) {
        int number = numbersInUse.nextClearBit(1);
        numbersInUse.set(number);
        closures[graph.arc(target, vertex)] = number;
        text.append(closure(number));
      }
    }
    numbersInUse.andNot(closed);
    for (int i = 0; i < branches.size(); i++) {
      boolean last = i == branches.size() - 1;
      text.append(last ? "" : "(").append(bond(branches.getInt(i)));
      writeTree(graph.target(branches.getInt(i)));
      text.append(last ? "" : ")");
    }
  }

  private String bond(int arc) {
    String ring = !ringMarks ? "" : graph.hasRingMark(arc) ? "@" : "!@";
    if (forms.varies(arc)) {
      StringJoiner any = new StringJoiner(",", "", ring.isEmpty() ? "" : ";" + ring);
      for (int label = BondLabel.SINGLE; label <= BondLabel.AROMATIC; label++) {
        if (forms.allows(arc, label)) {
          any.add(SYMBOLS.substring(label - 1, label));
        }
      }
      return any.toString();
    }
    return switch (graph.arcLabel(arc)) {
      case BondLabel.SINGLE -> "-" + ring;
      case BondLabel.DOUBLE -> "=" + ring;
      case BondLabel.TRIPLE -> "#" + ring;
      case BondLabel.AROMATIC -> graph.hasRingMark(arc) ? ":" : ":" + ring;
      default -> "!-!=!#!:" + ring;
    };
  }

  private static String closure(int number) {
    return number < 10
        ? Integer.toString(number)
        : number < 100 ? "%" + number : "%(" + number + ")";
  }
}
