package org.struclus.rgroups;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.DrawnParent;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * One step by which a core grows into groups that vary but begin alike. It takes in a ring system,
 * with the chain that leads to it, if nearly all members have that, and a single atom of a chain
 * only if all have it.
 */
final class CoreGrowth {
  private static final int PROBES = 3;

  private final CoreColumns columns;
  private final Matcher matcher;
  private final Series series;
  private final int fewest;
  private List<DrawnParent> members;

  /** Prepares a step after which at least so many members still have the core. */
  CoreGrowth(CoreColumns columns, int fewest, Matcher matcher, Series series) {
    this.columns = columns;
    this.fewest = fewest;
    this.matcher = matcher;
    this.series = series;
    members = columns.matches.stream().map(match -> match.member).toList();
  }

  /** Returns the larger core, or null if it cannot grow at any of the open positions. */
  @Nullable Pattern larger(IntPredicate open) {
    for (int probe = 0; probe < Math.min(PROBES, columns.matches.size()); probe++) {
      CoreMatch match = columns.matches.get(probe);
      LabelledGraph graph = match.member.compared();
      BitSet core = AtomSets.of(match.atoms);
      for (Substituent group : match.substituents) {
        int position = match.positionOf(group.bearer());
        if (open.test(position) && !core.get(group.root())) {
          growInto(group, columns.positions.get(position), graph, core);
        }
      }
      if (core.cardinality() > match.atoms.length) {
        return Pattern.of(AtomSets.graph(graph, core).canonical());
      }
    }
    return null;
  }

  private void growInto(Substituent group, CorePosition at, LabelledGraph graph, BitSet core) {
    int alike = 0;
    int isomers = 0;
    for (int member = 0; member < columns.matches.size(); member++) {
      boolean begins = false;
      boolean isomer = false;
      for (Substituent other : at.groups(member)) {
        begins |= other.head() == group.head();
        isomer |= other.head() == group.head() && other.formula() == group.formula();
      }
      alike += begins ? 1 : 0;
      isomers += isomer ? 1 : 0;
    }
    // What is the same in all joins the core anyway, and isomers are best read whole. A fused ring
    // that nearly all have is the exception, since it is no group in a chemist's eyes.
    boolean varies = alike - isomers > columns.matches.size() - fewest;
    if (alike < fewest || (!varies && (!group.bridge() || isomers == columns.matches.size()))) {
      return;
    }
    BitSet stem = stem(graph, group, core);
    if ((stem == null || !tryAdding(stem, graph, core, fewest))
        && alike == columns.matches.size()
        && !AtomSets.inRing(graph, group.root())) {
      tryAdding(AtomSets.of(group.root()), graph, core, members.size());
    }
  }

  /** Returns a group's nearest ring system with the chain to it, or null if it has none. */
  private static @Nullable BitSet stem(LabelledGraph graph, Substituent group, BitSet core) {
    List<Integer> chain = new ArrayList<>();
    for (int atom : AtomSets.reach(graph, group.root(), core)) {
      if (AtomSets.inRing(graph, atom)) {
        BitSet stem = AtomSets.ringSystem(graph, atom);
        // The chain is a tree in the order of distance, so only one earlier atom is a neighbour.
        for (int i = chain.size() - 1, last = atom; i >= 0; i--) {
          if (graph.arc(last, chain.get(i)) >= 0) {
            last = chain.get(i);
            stem.set(last);
          }
        }
        return stem;
      }
      chain.add(atom);
    }
    return null;
  }

  private boolean tryAdding(BitSet atoms, LabelledGraph graph, BitSet core, int needed) {
    BitSet larger = AtomSets.withOxo(graph, atoms);
    larger.or(core);
    Pattern pattern = Pattern.of(AtomSets.graph(graph, larger));
    List<DrawnParent> kept = new ArrayList<>();
    for (int i = 0; i < members.size() && kept.size() + members.size() - i >= needed; i++) {
      series.checkCancelled();
      if (matcher.contains(members.get(i).compared(), pattern)) {
        kept.add(members.get(i));
      }
    }
    if (kept.size() >= needed) {
      members = kept;
      core.or(larger);
    }
    return kept.size() >= needed;
  }
}
