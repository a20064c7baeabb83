package org.struclus.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;

/**
 * Names a core by its main ring system and up to two main groups: "4-anilinoquinazoline".
 *
 * <p>Such a name is a label and no nomenclature: it leaves out side chains, so two cores can share
 * it. It does not depend on the order of the atoms.
 */
public final class CoreNames {
  private static final int LONGEST = 44;
  private static final int MOST_GROUPS = 2;
  private static final Comparator<RingSystem> SENIORITY =
      Comparator.comparingInt(RingSystem::ringCount)
          .thenComparing(system -> system.count(IAtom.C) < system.size())
          .thenComparing(
              system -> system.saturatedAtoms() < system.size() || !system.oxoAtoms().isEmpty())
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
        .limit(MOST_GROUPS + 1)
        .map(parent -> around(parent, systems))
        .min(
            Comparator.comparingInt((Name name) -> -name.weight)
                .thenComparingInt(name -> name.text.length())
                .thenComparing(Name::text))
        .map(Name::text)
        .orElseGet(() -> ChainNames.of(graph));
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
    List<Branch> branches = Branch.on(parent, systems);
    // A lone ring says so little that any group helps.
    boolean anyHelps = parent.ringCount() == 1 && branches.stream().noneMatch(Branch::isTelling);
    List<NamedGroup> groups =
        branches.stream()
            .filter(branch -> anyHelps || branch.isTelling())
            .flatMap(branch -> NamedGroup.of(branch).stream())
            .sorted(
                Comparator.comparingInt((NamedGroup group) -> -group.weight())
                    .thenComparing(NamedGroup::prefix))
            .toList();
    for (int count = Math.min(MOST_GROUPS, groups.size()); count > 0; count--) {
      List<NamedGroup> said = groups.subList(0, count);
      String text = NameSpelling.of(parent, ring, said);
      if (text != null && text.length() <= LONGEST) {
        return new Name(text, said.stream().mapToInt(NamedGroup::weight).sum());
      }
    }
    return new Name(ring, 0);
  }
}
