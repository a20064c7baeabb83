package org.struclus.chemistry.prepare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.PreparedMolecule;
import org.struclus.graph.LabelledGraph;

/**
 * Chooses the parent among a molecule's fragments: the one with the highest {@link Role}, then with
 * the most heavy atoms, the most bonds and the highest canonical key. So a drug wins over a larger
 * tosylate, and sodium benzoate still has a parent. Fragments are recognised by their graphs, so
 * one entry in a list stands for an acid, its anions and its stereoisomers.
 */
public final class ParentChoice {
  private static final Set<LabelledGraph> SOLVENTS = load("solvents.smi");
  private static final Set<LabelledGraph> COUNTER_IONS = load("counter-ions.smi");

  /** What a fragment is, from the least to the most likely parent. */
  private enum Role {
    LONE_ATOM,
    SOLVENT,
    INORGANIC,
    COUNTER_ION,
    OTHER
  }

  private record Candidate(Role role, LabelledGraph skeleton, PreparedMolecule prepared) {}

  private static final Comparator<Candidate> RANK =
      Comparator.comparing(Candidate::role)
          .thenComparingInt(candidate -> candidate.skeleton.vertexCount())
          .thenComparingInt(candidate -> candidate.skeleton.edgeCount())
          .thenComparingLong(candidate -> candidate.skeleton.key())
          // Copies of one fragment can differ in their hydrogens.
          .thenComparingLong(candidate -> candidate.prepared.graph().key());

  private ParentChoice() {}

  public static PreparedMolecule among(Components fragments, boolean hydrogens) {
    return fragments
        .numbers()
        .intStream()
        .mapToObj(fragment -> candidate(fragments, fragment, hydrogens))
        .max(RANK)
        .orElseThrow()
        .prepared();
  }

  private static Candidate candidate(Components fragments, int fragment, boolean hydrogens) {
    PreparedMolecule heavy = fragments.graph(fragment, false);
    LabelledGraph skeleton = heavy.graph().canonical();
    return new Candidate(
        role(skeleton), skeleton, hydrogens ? fragments.graph(fragment, true) : heavy);
  }

  private static Role role(LabelledGraph skeleton) {
    if (skeleton.vertexCount() == 1) {
      return Role.LONE_ATOM;
    } else if (SOLVENTS.contains(skeleton)) {
      return Role.SOLVENT;
    } else if (IntStream.range(0, skeleton.vertexCount())
        .noneMatch(vertex -> skeleton.label(vertex) == IAtom.C)) {
      return Role.INORGANIC;
    }
    return COUNTER_IONS.contains(skeleton) ? Role.COUNTER_ION : Role.OTHER;
  }

  private static Set<LabelledGraph> load(String resource) {
    // Keeping salts, the preparation does not ask this class for a parent.
    Preparation whole = new Preparation(true, false);
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(ParentChoice.class.getResourceAsStream(resource)),
                StandardCharsets.UTF_8))) {
      return lines
          .lines()
          .map(line -> whole.graph(line).canonical())
          .collect(Collectors.toUnmodifiableSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
