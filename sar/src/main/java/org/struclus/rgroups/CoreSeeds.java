package org.struclus.rgroups;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.Substructure;
import org.struclus.chemistry.stereo.AromaticCuts;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * Turns representatives into the start of a core. One may hold half a ring or half a fused system,
 * so it is tried in a few members with those completed, with those left out, and as it is. The form
 * that accounts for most atoms of the series wins.
 */
final class CoreSeeds {
  private static final int PROBES = 4;
  private static final int SAMPLE = 128;
  private static final int LARGEST_PLAIN_RING = 8;

  private record Source(Pattern pattern, boolean ringMarks) {}

  private final List<Source> sources = new ArrayList<>();
  private final Matcher matcher;
  private final Series series;

  CoreSeeds(List<Substructure> representatives, Matcher matcher, Series series) {
    this.matcher = matcher;
    this.series = series;
    for (Substructure representative : representatives) {
      LabelledGraph graph = representative.graph().canonical();
      int[] heavy =
          IntStream.range(0, graph.vertexCount()).filter(v -> graph.label(v) != 1).toArray();
      if (heavy.length > 0) {
        Pattern pattern = Pattern.of(StereoMolecule.induced(graph, heavy));
        sources.add(new Source(pattern, representative.ringMarks()));
      }
    }
  }

  /** Returns the best seed for these members, or null if none contains a representative. */
  @Nullable Pattern best(List<DrawnParent> members) {
    Set<LabelledGraph> forms = new LinkedHashSet<>();
    for (Source source : sources) {
      for (int i = 0, probes = 0; i < members.size() && probes < PROBES; i++) {
        series.checkCancelled();
        LabelledGraph graph = members.get(i).compared();
        int[] atoms = matcher.find(graph.withRingMarks(source.ringMarks), source.pattern);
        if (atoms != null) {
          probes++;
          for (BitSet form : forms(graph, AtomSets.of(atoms))) {
            forms.add(withoutEnds(AtomSets.graph(graph, form)).canonical());
          }
        }
      }
    }
    Pattern best = null;
    long most = -1;
    for (LabelledGraph form : forms) {
      Pattern pattern = Pattern.of(form);
      long atoms = (long) form.vertexCount() * (forms.size() == 1 ? 1 : support(pattern, members));
      if (atoms > most) {
        best = pattern;
        most = atoms;
      }
    }
    return best;
  }

  // A member counts only if the seed leaves its aromatic systems whole.
  private int support(Pattern seed, List<DrawnParent> members) {
    int count = 0;
    for (DrawnParent member : members.subList(0, Math.min(SAMPLE, members.size()))) {
      series.checkCancelled();
      int[] atoms = matcher.find(member.compared(), seed);
      count += atoms == null || AromaticCuts.crosses(member.compared(), AtomSets.of(atoms)) ? 0 : 1;
    }
    return count;
  }

  private static List<BitSet> forms(LabelledGraph graph, BitSet atoms) {
    BitSet completed = new BitSet();
    BitSet outside = new BitSet();
    outside.set(0, graph.vertexCount());
    outside.andNot(atoms);
    for (int v = atoms.nextSetBit(0); v >= 0; v = atoms.nextSetBit(v + 1)) {
      if (!completed.get(v)) {
        BitSet system = AtomSets.ringSystem(graph, v);
        completed.or(system);
        if (system.intersects(outside)) {
          outside.or(system);
        }
      }
    }
    if (completed.equals(atoms)) {
      return List.of(atoms);
    }
    List<BitSet> forms = new ArrayList<>(List.of(completed));
    int[] largest = {};
    for (int v = outside.nextClearBit(0); v < graph.vertexCount(); v = outside.nextClearBit(v)) {
      int[] piece = AtomSets.reach(graph, v, outside);
      outside.or(AtomSets.of(piece));
      largest = piece.length > largest.length ? piece : largest;
    }
    if (largest.length > 0) {
      forms.add(AtomSets.of(largest));
    }
    if (!opensPlainRing(graph, atoms)) {
      forms.add(atoms);
    }
    return forms;
  }

  /** Tells whether the atoms hold a piece of a ring, other than of a macrocycle. */
  private static boolean opensPlainRing(LabelledGraph graph, BitSet atoms) {
    int[] vertices = atoms.stream().toArray();
    LabelledGraph part = StereoMolecule.induced(graph, vertices).withRingMarks(true);
    for (int v = 0; v < vertices.length; v++) {
      for (int arc = graph.firstArc(vertices[v]); arc < graph.endArc(vertices[v]); arc++) {
        if (graph.hasRingMark(arc)
            && !AtomSets.inRing(part, v)
            && leadsTo(
                graph, graph.target(arc), vertices[v], vertices[v], LARGEST_PLAIN_RING - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean leadsTo(LabelledGraph graph, int v, int previous, int goal, int bonds) {
    // Among metals of high degree the paths would be too many, and such a ring is no plain one.
    for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.degree(v) <= 4; arc++) {
      int next = graph.target(arc);
      if (graph.hasRingMark(arc)
          && next != previous
          && (next == goal || (bonds > 1 && leadsTo(graph, next, v, goal, bonds - 1)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Drops the singly bound ends of chains. Seeds that differ only there become one, and what all
   * members have returns to the core later.
   */
  private static LabelledGraph withoutEnds(LabelledGraph graph) {
    int[] inner =
        IntStream.range(0, graph.vertexCount())
            .filter(
                v -> graph.degree(v) != 1 || graph.arcKind(graph.firstArc(v)) != BondLabel.SINGLE)
            .toArray();
    return inner.length < 2 ? graph : StereoMolecule.induced(graph, inner);
  }
}
