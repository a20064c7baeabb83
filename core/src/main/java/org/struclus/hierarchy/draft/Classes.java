package org.struclus.hierarchy.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.ColourRefinement;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.work.Workers;

/**
 * Sorts the many children of a core into classes by their {@link Arms}, as benzene's into
 * benzamides, anilines and biphenyls. The telling arms that most of them share come first. Only
 * what is left over then goes under a bare chain.
 */
final class Classes {
  // A cluster is worth several noise graphs, since it must hang somewhere.
  private static final int VOTES_OF_A_CORE = 3;
  // A ring says more than an amide, but not in proportion to its size.
  private static final int FULL_GAIN = 8;
  private static final int TELLING_CLASSES = 20;

  private static final int MAX_ROUNDS = 16;

  private final Pattern parent;
  private final long[] colours;
  private final List<Twig> children;
  private final int backbone;
  private final CommonCores common;
  private final Long2ObjectMap<Candidate> candidates = new Long2ObjectLinkedOpenHashMap<>();
  // For each child, the candidates that it votes for.
  private final Candidate[][] ballots;
  private final BitSet sorted = new BitSet();
  private long coresLeft;

  private static final class Candidate {
    final Arms.Arm arm;
    final IntArrayList holders = new IntArrayList(2);
    int votes;

    Candidate(Arms.Arm arm) {
      this.arm = arm;
    }

    long merit() {
      return (long) (votes - VOTES_OF_A_CORE) * Math.min(FULL_GAIN, arm.size());
    }
  }

  private Classes(LabelledGraph core, List<Twig> children, int backbone, CommonCores common) {
    parent = Pattern.of(core);
    this.children = children;
    this.backbone = backbone;
    this.common = common;
    colours = new long[core.vertexCount()];
    Arrays.setAll(colours, v -> Hashing.mix(core.label(v)));
    ColourRefinement refinement = new ColourRefinement(core);
    for (int round = 0; round < Math.min(colours.length, MAX_ROUNDS); round++) {
      refinement.apply(colours);
    }
    ballots = new Candidate[children.size()][];
    coresLeft = children.stream().filter(child -> child.isCore).count();
  }

  /** Returns the classes of a core's children, and the children that are in none. */
  static List<Twig> under(
      LabelledGraph core, List<Twig> children, int backbone, CommonCores common, Workers workers) {
    return new Classes(core, children, backbone, common).run(workers);
  }

  private List<Twig> run(Workers workers) {
    for (int i = 0; i < children.size(); i++) {
      workers.checkCancelled();
      vote(i);
    }
    List<Candidate> open = new ArrayList<>(candidates.values());
    List<Twig> classes = new ArrayList<>();
    while (true) {
      workers.checkCancelled();
      open.removeIf(candidate -> candidate.votes < 2 * VOTES_OF_A_CORE);
      Candidate best = classes.size() < TELLING_CLASSES ? best(open, true) : null;
      if (best == null && coresLeft > 2 * TreeRules.CROWD) {
        best = best(open, false);
      }
      if (best == null) {
        break;
      }
      open.remove(best);
      Twig found = take(best);
      if (found != null) {
        classes.add(found);
      }
    }
    for (int i = 0; i < ballots.length; i++) {
      if (!sorted.get(i)) {
        classes.add(children.get(i));
      }
    }
    return classes;
  }

  private void vote(int child) {
    List<Arms.Arm> arms = arms(child).all();
    Candidate[] ballot = new Candidate[arms.size()];
    for (int i = 0; i < ballot.length; i++) {
      Arms.Arm arm = arms.get(i);
      ballot[i] = candidates.computeIfAbsent(arm.key(), key -> new Candidate(arm));
      ballot[i].holders.add(child);
      ballot[i].votes += votes(child);
    }
    ballots[child] = ballot;
  }

  private static @Nullable Candidate best(List<Candidate> open, boolean telling) {
    Candidate best = null;
    for (Candidate candidate : open) {
      if (telling
          ? candidate.arm.telling() && (best == null || candidate.merit() > best.merit())
          : best == null || candidate.votes > best.votes) {
        best = candidate;
      }
    }
    return best;
  }

  private @Nullable Twig take(Candidate candidate) {
    LabelledGraph core = arms(candidate.holders.getInt(0)).coreWith(candidate.arm);
    Pattern pattern = Pattern.of(core);
    List<Twig> holders = new ArrayList<>();
    for (int child : candidate.holders.toIntArray()) {
      // Keys are hashes, so the matcher has the last word.
      if (!sorted.get(child) && common.matcher.contains(children.get(child).graph, pattern)) {
        holders.add(children.get(child));
        sorted.set(child);
        coresLeft -= children.get(child).isCore ? 1 : 0;
        for (Candidate other : ballots[child]) {
          other.votes -= votes(child);
        }
      }
    }
    return holders.isEmpty() ? null : Twig.core(common.ofAll(pattern, holders), holders);
  }

  private Arms arms(int child) {
    return new Arms(children.get(child).graph, parent, colours, backbone, common.matcher);
  }

  private int votes(int child) {
    return children.get(child).isCore ? VOTES_OF_A_CORE : 1;
  }
}
