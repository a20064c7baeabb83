package org.struclus.names;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    CharArrayList mappings = new CharArrayList();
    int count =
        new Matcher()
            .findAll(
                entry.system().skeleton(false),
                Pattern.of(system.skeleton(false)),
                MOST_SYMMETRIES,
                mappings);
    for (int m = 0; m < count; m++) {
      Locants rival = new Locants(system);
      rival.number(entry, mappings, m * system.size());
      if (m == 0
          || Arrays.compare(rival.rank(principal, others), lowest.rank(principal, others)) < 0) {
        lowest = rival;
      }
    }
    return lowest;
  }

  /** Returns such as "6,7", or nothing if one of the atoms has no plain number. */
  String of(List<Integer> atoms) {
    List<String> each = sorted(atoms.stream()).mapToObj(Integer::toString).toList();
    return each.contains("0") ? "" : String.join(",", each);
  }

  private void number(Entry entry, CharArrayList mappings, int start) {
    RingSystem listed = entry.system();
    int[] listedAtoms = listed.atoms().stream().toArray();
    int[] listedNumbers = numbers(listed.skeleton(false), entry.numbering());
    int next = start;
    for (int v : system.atoms().stream().toArray()) {
      int place = mappings.getChar(next++);
      int twin = listedAtoms[place];
      numbers[v] = listedNumbers[place];
      mismatches += listed.hasOxo(twin) && !system.hasOxo(v) ? system.size() : 0;
      mismatches += listed.isSaturated(twin) == system.isSaturated(v) ? 0 : 1;
    }
  }

  private int[] rank(List<Integer> principal, List<Integer> others) {
    List<Integer> all = system.atoms().stream().boxed().toList();
    return Stream.of(
            IntStream.of(mismatches),
            sorted(all.stream().filter(system::hasOxo)),
            sorted(all.stream().filter(system::isSaturated)),
            sorted(all.stream().filter(this::isSubstitutedNitrogen)),
            sorted(principal.stream()),
            sorted(others.stream()),
            others.stream().mapToInt(v -> numbers[v]))
        .flatMapToInt(part -> part)
        .toArray();
  }

  private boolean isSubstitutedNitrogen(int v) {
    LabelledGraph graph = system.graph();
    return graph.label(v) == IAtom.N
        && IntStream.range(graph.firstArc(v), graph.endArc(v))
            .map(graph::target)
            .anyMatch(w -> !system.holds(w) && graph.label(w) != IAtom.H);
  }

  private IntStream sorted(Stream<Integer> atoms) {
    return atoms.mapToInt(v -> numbers[v]).sorted();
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
