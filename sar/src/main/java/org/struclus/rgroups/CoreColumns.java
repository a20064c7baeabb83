package org.struclus.rgroups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/** The members of one core, and the numbers of its columns. */
final class CoreColumns {
  final List<CoreMatch> matches;
  final LabelledGraph graph;
  final List<CorePosition> positions = new ArrayList<>();
  private final BitSet taken = new BitSet();

  CoreColumns(List<CoreMatch> matches) {
    this.matches = matches;
    graph = matches.get(0).core();
    for (int position = 0; position < graph.vertexCount(); position++) {
      positions.add(new CorePosition(matches, position));
    }
  }

  /** Gives a position a column of this number, unless the number is in use. */
  void claim(int position, int number) {
    if (!taken.get(number) && positions.get(position).claim(number)) {
      taken.set(number);
    }
  }

  /** Gives the lowest free numbers from {@code first} to what varies and has none yet. */
  void numberTheRest(int first) {
    int[] walk = walk();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int position : walk) {
        CorePosition at = positions.get(position);
        for (int slot = 0; slot < at.slotCount(); slot++) {
          if (at.number(slot) == 0 && (at.varies(slot) || endsNumberedBridge(at, slot))) {
            at.setNumber(slot, taken.nextClearBit(first));
            taken.set(at.number(slot));
            changed = true;
          }
        }
      }
    }
  }

  // A bridge is cut at all of its ends or at none.
  private boolean endsNumberedBridge(CorePosition at, int slot) {
    for (int member = 0; member < matches.size(); member++) {
      Substituent end = at.group(member, slot);
      if (end != null && end.bridge()) {
        for (Substituent other : matches.get(member).substituents) {
          CorePosition there = positions.get(matches.get(member).positionOf(other.bearer()));
          if (end.atoms().get(other.root())
              && there.number(there.groups(member).indexOf(other)) > 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Walks round the core from its most varied position, so that neighbours count up. */
  private int[] walk() {
    int start = 0;
    int most = 0;
    for (int position = 0; position < positions.size(); position++) {
      CorePosition at = positions.get(position);
      for (int slot = 0; slot < at.slotCount(); slot++) {
        if (at.values(slot).size() > most) {
          most = at.values(slot).size();
          start = position;
        }
      }
    }
    IntArrayList order = new IntArrayList();
    IntArrayList waiting = new IntArrayList();
    for (int position = 0; position < positions.size(); position++) {
      waiting.push(position);
    }
    waiting.push(start);
    for (BitSet seen = new BitSet(); !waiting.isEmpty(); ) {
      int v = waiting.popInt();
      if (!seen.get(v)) {
        seen.set(v);
        order.add(v);
        // The stack turns this round: a ring is finished before the next is entered.
        for (boolean ring : new boolean[] {false, true}) {
          for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
            if (graph.hasRingMark(arc) == ring) {
              waiting.push(graph.target(arc));
            }
          }
        }
      }
    }
    return order.toIntArray();
  }
}
