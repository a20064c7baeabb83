package org.struclus.chemistry.prepare;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.PreparedMolecule;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses the parent among a molecule's fragments: the one with the highest {@link FragmentRole},
 * then with the most heavy atoms, the most bonds and the highest canonical key. So a drug wins over
 * a larger tosylate, and sodium benzoate still has a parent. Fragments are recognised by their
 * graphs, so one entry in a list stands for an acid, its anions and its stereoisomers.
 */
public final class ParentChoice {
  private record Candidate(FragmentRole role, LabelledGraph skeleton, PreparedMolecule prepared) {}

  private static final Comparator<Candidate> RANK =
      Comparator.comparing(Candidate::role)
          .thenComparingInt(candidate -> candidate.skeleton.vertexCount())
          .thenComparingInt(candidate -> candidate.skeleton.edgeCount())
          .thenComparingLong(candidate -> candidate.skeleton.key())
          // Copies of one fragment can differ in their hydrogens.
          .thenComparingLong(candidate -> candidate.prepared.graph().key());

  /** Loaded only where format 1 is in use. */
  private static final class FormatOneLists {
    static final List<Preparation> WHOLE = List.of(new Preparation(true, false));
    static final FragmentList SOLVENTS = new FragmentList(WHOLE, "solvents.smi");
    static final FragmentList COUNTER_IONS = new FragmentList(WHOLE, "counter-ions.smi");

    static List<FragmentRole> roles(List<LabelledGraph> skeletons) {
      return skeletons.stream().map(one -> FragmentRole.of(one, SOLVENTS, COUNTER_IONS)).toList();
    }
  }

  private ParentChoice() {}

  /** Judges each fragment alone, by the two lists of format 1. */
  public static PreparedMolecule byLists(Components fragments, boolean hydrogens) {
    return among(fragments, hydrogens, FormatOneLists::roles);
  }

  /** Judges the fragments beside each other, by {@link SaltRoles}. */
  public static PreparedMolecule bySalt(Components fragments, boolean hydrogens) {
    return among(fragments, hydrogens, SaltRoles::of);
  }

  private static PreparedMolecule among(
      Components fragments,
      boolean hydrogens,
      Function<List<LabelledGraph>, List<FragmentRole>> judge) {
    int[] numbers = fragments.numbers().toIntArray();
    List<PreparedMolecule> heavy =
        IntStream.of(numbers).mapToObj(number -> fragments.graph(number, false)).toList();
    List<LabelledGraph> skeletons = heavy.stream().map(one -> one.graph().canonical()).toList();
    List<FragmentRole> roles = judge.apply(skeletons);
    return IntStream.range(0, numbers.length)
        .mapToObj(
            i ->
                new Candidate(
                    roles.get(i),
                    skeletons.get(i),
                    hydrogens ? fragments.graph(numbers[i], true) : heavy.get(i)))
        .max(RANK)
        .orElseThrow()
        .prepared();
  }
}
