package org.struclus.names;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.names.RingTable.Entry;
import org.struclus.names.RingTable.Numbering;

/** Numbers the atoms of a ring system as the table does. */
final class Locants {
  private static final int MOST_SYMMETRIES = 24;

  private Locants() {}

  /**
   * Returns the lowest locants for some atoms, the first of them before all. An atom that has no
   * plain number gets 0.
   */
  static int[] of(RingSystem system, List<Integer> atoms) {
    Entry entry = RingNames.entry(system).orElse(null);
    int[] lowest = null;
    if (entry != null
        && (entry.numbering() == Numbering.REGULAR || entry.numbering() == Numbering.ALL)) {
      LabelledGraph numbered = entry.system().skeleton(false);
      int[] numbers = numbers(numbered, entry.numbering());
      CharArrayList mappings = new CharArrayList();
      int count =
          new Matcher()
              .findAll(numbered, Pattern.of(system.skeleton(false)), MOST_SYMMETRIES, mappings);
      for (int m = 0; m < count; m++) {
        int start = m * system.size();
        int[] locants =
            atoms.stream()
                .mapToInt(
                    v -> numbers[mappings.getChar(start + system.atoms().get(0, v).cardinality())])
                .toArray();
        lowest = lowest == null || Arrays.compare(locants, lowest) < 0 ? locants : lowest;
      }
    }
    return lowest == null ? new int[atoms.size()] : lowest;
  }

  private static int[] numbers(LabelledGraph skeleton, Numbering numbering) {
    int[] numbers = new int[skeleton.vertexCount()];
    int last = 0;
    for (int v = 0; v < numbers.length; v++) {
      if (numbering == Numbering.ALL || skeleton.degree(v) < 3 || skeleton.label(v) != IAtom.C) {
        numbers[v] = ++last;
      }
    }
    return numbers;
  }
}
