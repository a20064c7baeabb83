package org.struclus.rgroups;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;

/**
 * Turns an outer part of a core into one group, where the columns saved are worth its atoms and
 * half of the core remains. So a phenyl ring with four columns goes, and one with three stays. A
 * part also goes if it lies where the cluster's main core has a column. A ring always remains.
 */
final class CorePruning {
  private static final int ATOMS_PER_COLUMN = 2;
  // Less than a fused system or a ring with its linker would be found all over a member.
  private static final int SMALL_CORE = 9;
  private static final int UNDER_MAIN_COLUMN = Integer.MAX_VALUE;

  private final LabelledGraph graph;
  private final int[] columns;
  private final BitSet mainColumns = new BitSet();
  private final BitSet offMainCore = new BitSet();
  private final BitSet pruned = new BitSet();

  private CorePruning(CoreColumns core, @Nullable CoreColumns main) {
    graph = core.graph;
    columns = new int[graph.vertexCount()];
    for (int v = 0; v < columns.length; v++) {
      CorePosition at = core.positions.get(v);
      columns[v] = (int) IntStream.range(0, at.slotCount()).filter(at::varies).count();
    }
    if (main != null) {
      CoreOverlay overlay = new CoreOverlay(core, main);
      for (int v = 0; v < columns.length; v++) {
        int image = overlay.image(v);
        offMainCore.set(v, image < 0);
        mainColumns.set(v, image >= 0 && main.positions.get(image).numbers().length > 0);
      }
    }
  }

  /** Returns the smaller core, or null if nothing is to go. */
  static @Nullable Pattern smaller(CoreColumns core, @Nullable CoreColumns main) {
    CorePruning pruning = new CorePruning(core, main);
    for (boolean again = true; again; ) {
      again = pruning.pruneOnePart();
    }
    return pruning.pruned.isEmpty()
        ? null
        : Pattern.of(AtomSets.graph(core.graph, pruning.kept(new int[0])).canonical());
  }

  private boolean pruneOnePart() {
    int[] best = {};
    int bearer = -1;
    int most = -1;
    for (int v = pruned.nextClearBit(0); v < columns.length; v = pruned.nextClearBit(v + 1)) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.arcKind(arc) == BondLabel.SINGLE && !pruned.get(graph.target(arc))) {
          pruned.set(v);
          int[] part = AtomSets.reach(graph, graph.target(arc), pruned);
          pruned.clear(v);
          int gain = gain(v, part);
          if (gain > most && leavesACore(part, gain == UNDER_MAIN_COLUMN)) {
            best = part;
            bearer = v;
            most = gain;
          }
        }
      }
    }
    if (bearer >= 0) {
      pruned.or(AtomSets.of(best));
      columns[bearer]++;
    }
    return bearer >= 0;
  }

  private int gain(int bearer, int[] part) {
    if (mainColumns.get(bearer) && offMainCore.get(part[0])) {
      return UNDER_MAIN_COLUMN;
    }
    int gain = -ATOMS_PER_COLUMN;
    for (int v : part) {
      gain += ATOMS_PER_COLUMN * columns[v] - 1;
    }
    return gain;
  }

  private boolean leavesACore(int[] part, boolean mayHalve) {
    BitSet kept = kept(part);
    return (mayHalve || 2 * kept.cardinality() >= columns.length)
        && kept.cardinality() >= Math.min(SMALL_CORE, columns.length - 1)
        && (kept.stream().anyMatch(v -> AtomSets.inRing(graph, v))
            || IntStream.of(part).noneMatch(v -> AtomSets.inRing(graph, v)));
  }

  private BitSet kept(int[] part) {
    BitSet kept = AtomSets.of(part);
    kept.or(pruned);
    kept.flip(0, columns.length);
    return kept;
  }
}
