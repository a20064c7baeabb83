package org.struclus.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;

/**
 * Names a core by its main ring system and its main groups: "4-anilino-6,7-dimethoxyquinazoline".
 *
 * <p>Such a name is a label and no nomenclature: it leaves out side chains, so two cores can share
 * it. A group that it mentions has all its places. It does not depend on the order of the atoms.
 */
public final class CoreNames {
  private static final int LONGEST = 44;
  private static final int MOST_GROUPS = 2;
  private static final int MOST_RIVALS = 3;
  private static final Comparator<RingSystem> SENIORITY =
      Comparator.comparingInt(RingSystem::ringCount)
          .thenComparing(system -> system.count(IAtom.C) < system.size())
          .thenComparing(system -> !system.isSaturated() || !system.oxoAtoms().isEmpty())
          .thenComparingInt(system -> system.size() - system.count(IAtom.C))
          .thenComparingInt(RingSystem::size);

  private CoreNames() {}

  public static String of(Substructure core) {
    LabelledGraph graph = normalised(core);
    List<RingSystem> systems = RingSystem.in(graph);
    List<RingSystem> seniors = new ArrayList<>(systems);
    seniors.sort(SENIORITY.reversed());
    // Among equals, such as two benzene rings, the shortest name that says most wins.
    return seniors.stream()
        .filter(system -> SENIORITY.compare(system, seniors.get(0)) == 0)
        .limit(MOST_RIVALS)
        .map(parent -> around(parent, systems))
        .min(
            Comparator.comparingInt((Name name) -> -name.weight)
                .thenComparingInt(name -> name.text.length())
                .thenComparing(Name::text))
        .map(Name::text)
        .orElseGet(() -> ChainNames.of(core.graph()));
  }

  /** Returns the names of its ring systems, each once and in alphabetical order. */
  public static List<String> ringSystems(Substructure core) {
    return RingSystem.in(normalised(core)).stream()
        .map(RingNames::plain)
        .distinct()
        .sorted()
        .toList();
  }

  /** A name, and how much of the core it mentions. */
  private record Name(String text, int weight) {}

  // The marks of a ring that the core holds only in part would be taken for a whole one.
  private static LabelledGraph normalised(Substructure core) {
    return core.graph().withRingMarks(false).withRingMarks(true).canonical();
  }

  private static Name around(RingSystem parent, List<RingSystem> systems) {
    String ring = RingNames.of(parent);
    for (RingSystem other : systems) {
      if (!other.equals(parent) && other.atoms().intersects(parent.atoms())) {
        return new Name("spiro[" + ring + "-" + RingNames.plain(other) + "]", other.size());
      }
    }
    if (ring.contains(" ")) {
      return new Name(ring, 0);
    }
    NameSpelling spelling = new NameSpelling(parent, ring);
    Name name = new Name(ring, 0);
    List<NamedGroup> said = new ArrayList<>();
    for (NamedGroup next : NamedGroup.of(Branch.on(parent, systems))) {
      NamedGroup group = said.stream().anyMatch(NamedGroup::isHead) ? next.asPrefix() : next;
      if (said.size() < MOST_GROUPS && suits(group, said, parent)) {
        said.add(group);
        String text = spelling.with(said);
        if (text.length() > LONGEST) {
          said.remove(group);
        } else {
          name = new Name(text, name.weight + group.weight());
        }
      }
    }
    return name;
  }

  private static boolean suits(NamedGroup group, List<NamedGroup> said, RingSystem parent) {
    RingTable.Entry entry = RingNames.entry(parent).orElse(null);
    if (entry != null && entry.numbering() == RingTable.Numbering.FAMILY) {
      return false;
    }
    // A steroid's methyl groups go without saying.
    if (group.weight() == 0 && RingTable.endsInClass(RingNames.plain(parent))) {
      return false;
    }
    // Without locants between them, the words for a large system run together.
    if (parent.ringCount() > 1 && (entry == null || !entry.numbering().hasLocants())) {
      return said.isEmpty() && (entry != null || group.weight() > 0);
    }
    return !group.isHead() || said.stream().noneMatch(NamedGroup::isHead);
  }
}
