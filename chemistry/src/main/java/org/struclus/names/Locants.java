package org.struclus.names;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.names.RingTable.Entry;
import org.struclus.names.RingTable.Numbering;

/** One way to number the atoms of a ring system as the table does. */
final class Locants {
  private static final int MOST_SYMMETRIES = 24;

  private final RingSystem system;
  // For each atom of the core, its locant or 0.
  private final int[] numbers;
  private int mismatches;

  private Locants(RingSystem system) {
    this.system = system;
    numbers = new int[system.graph().vertexCount()];
  }

  /**
   * Chooses among the numberings of a symmetric skeleton. What the ring's own name implies comes
   * first, or a 5-hydroxy-2-pyridone would be called 3-hydroxy.
   *
   * @param principal the atoms of the group that ends the name
   * @param others those of the prefixes, in the order in which they are said
   */
  static Locants lowest(RingSystem system, List<Integer> principal, List<Integer> others) {
    Entry entry = RingNames.entry(system).orElse(null);
    Locants lowest = new Locants(system);
    if (entry == null || !entry.numbering().hasLocants()) {
      return lowest;
    }
    LabelledGraph listed = entry.system().skeleton(false);
    CharArrayList mappings = new CharArrayList();
    int count =
        new Matcher()
            .findAll(listed, Pattern.of(system.skeleton(false)), MOST_SYMMETRIES, mappings);
    int[] listedNumbers = numbers(listed, entry.numbering());
    List<List<Integer>> precedence =
        List.of(
            lowest.atoms(system::hasOxo),
            lowest.atoms(system::isSaturated),
            lowest.atoms(lowest::isSubstitutedNitrogen),
            principal,
            others);
    int[] least = null;
    for (int m = 0; m < count; m++) {
      Locants rival = new Locants(system);
      rival.number(entry.system(), listedNumbers, mappings, m * system.size());
      int[] rank = rival.rank(precedence, others);
      if (least == null || Arrays.compare(rank, least) < 0) {
        lowest = rival;
        least = rank;
      }
    }
    return lowest;
  }

  /** Returns such as "6,7", or nothing if one of the atoms has no plain number. */
  String of(List<Integer> atoms) {
    List<String> each = IntStream.of(sorted(atoms)).mapToObj(Integer::toString).toList();
    return each.contains("0") ? "" : String.join(",", each);
  }

  private void number(RingSystem listed, int[] listedNumbers, CharArrayList mappings, int start) {
    int[] listedAtoms = listed.atoms().stream().toArray();
    int next = start;
    for (int v = system.atoms().nextSetBit(0); v >= 0; v = system.atoms().nextSetBit(v + 1)) {
      int place = mappings.getChar(next++);
      int twin = listedAtoms[place];
      numbers[v] = listedNumbers[place];
      mismatches += listed.hasOxo(twin) && !system.hasOxo(v) ? system.size() : 0;
      mismatches += listed.isSaturated(twin) == system.isSaturated(v) ? 0 : 1;
    }
  }

  private int[] rank(List<List<Integer>> precedence, List<Integer> others) {
    IntArrayList rank = IntArrayList.of(mismatches);
    for (List<Integer> atoms : precedence) {
      rank.addElements(rank.size(), sorted(atoms));
    }
    for (int v : others) {
      rank.add(numbers[v]);
    }
    return rank.toIntArray();
  }

  private List<Integer> atoms(IntPredicate test) {
    return system.atoms().stream().filter(test).boxed().toList();
  }

  private boolean isSubstitutedNitrogen(int v) {
    LabelledGraph graph = system.graph();
    return graph.label(v) == IAtom.N
        && IntStream.range(graph.firstArc(v), graph.endArc(v))
            .map(graph::target)
            .anyMatch(w -> !system.holds(w) && graph.label(w) != IAtom.H);
  }

  private int[] sorted(List<Integer> atoms) {
    int[] sorted = new int[atoms.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = numbers[atoms.get(i)];
    }
    Arrays.sort(sorted);
    return sorted;
  }

  private static int[] numbers(LabelledGraph skeleton, Numbering numbering) {
    int[] numbers = new int[skeleton.vertexCount()];
    int last = 0;
    for (int v = 0; v < numbers.length; v++) {
      if (numbering != Numbering.REGULAR
          || skeleton.degree(v) < 3
          || skeleton.label(v) != IAtom.C) {
        numbers[v] = ++last;
      }
    }
    return numbers;
  }
}
