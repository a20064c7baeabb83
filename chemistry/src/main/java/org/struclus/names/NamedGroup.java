package org.struclus.names;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One branch as it appears in a name, or several that are spelled alike.
 *
 * @param atoms where they hang; none if a ring is only said to be linked
 * @param ending such as "carboxamide", whose own substituent is then the prefix
 * @param weight how much of the core one of them tells; 0 for an alkyl group or a halogen
 */
record NamedGroup(List<Integer> atoms, String prefix, @Nullable String ending, int weight) {
  private static final List<Map.Entry<List<String>, String>> ENDINGS =
      List.of(
          entry(List.of("SOO", "N", "CO", "N"), "sulfonylurea"),
          entry(List.of("SOO", "N"), "sulfonamide"),
          entry(List.of("CO", "N", "N"), "carbohydrazide"),
          entry(List.of("CO", "N"), "carboxamide"),
          entry(List.of("CO", "O"), "carboxylate"),
          entry(List.of("C", "CO", "N"), "acetamide"),
          entry(List.of("C", "CO", "O"), "acetate"),
          entry(List.of("C", "=C", "CO", "N"), "acrylamide"),
          entry(List.of("C", "=C", "CO", "O"), "acrylate"));

  private static final Map<String, String> AS_PREFIXES =
      Map.of("sulfonamide", "sulfamoyl", "carboxamide", "carbamoyl", "carboxylate", "carboxy");

  /** Returns the groups of some branches with equal ones merged, and the most telling first. */
  static List<NamedGroup> of(List<Branch> branches) {
    Map<String, NamedGroup> bySpelling = new TreeMap<>();
    for (Branch branch : branches) {
      of(branch)
          .ifPresent(it -> bySpelling.merge(it.prefix + " " + it.ending, it, NamedGroup::and));
    }
    return bySpelling.values().stream()
        .sorted(
            Comparator.comparingInt(NamedGroup::weight)
                .thenComparingInt(group -> group.atoms.size())
                .reversed())
        .toList();
  }

  /** Tells a group that is not among the prefixes, so that a name has room for only one. */
  boolean isHead() {
    return ending != null || atoms.isEmpty();
  }

  /** Returns it as it is said where another group ends the name, or else itself. */
  NamedGroup asPrefix() {
    String word = ending == null || !prefix.isEmpty() ? null : AS_PREFIXES.get(ending);
    return word == null ? this : new NamedGroup(atoms, word, null, weight);
  }

  private NamedGroup and(NamedGroup other) {
    return new NamedGroup(
        Stream.concat(atoms.stream(), other.atoms.stream()).toList(),
        prefix,
        ending,
        Math.max(weight, other.weight));
  }

  private static Optional<NamedGroup> of(Branch branch) {
    List<Integer> atom = List.of(branch.atom());
    List<String> links = branch.links();
    RingSystem end = branch.end();
    int weight = end != null ? end.size() + 1 : branch.isTelling() ? Math.min(links.size(), 2) : 0;
    for (Map.Entry<List<String>, String> ending : ENDINGS) {
      int length = ending.getKey().size();
      if (links.size() >= length && links.subList(0, length).equals(ending.getKey())) {
        String rest =
            end == null ? null : BranchNames.prefix(links.subList(length, links.size()), end);
        String prefix =
            rest == null
                ? ""
                : links.get(length - 1).equals("N") ? RingNames.join("N-", rest) : rest + " ";
        return Optional.of(new NamedGroup(atom, prefix, ending.getValue(), weight + 1));
      }
    }
    String prefix = BranchNames.prefix(links, end);
    if (prefix == null && end != null) {
      return Optional.of(
          new NamedGroup(List.of(), RingNames.plain(end) + "-linked ", null, weight - 1));
    }
    return Optional.ofNullable(prefix == null ? BranchNames.shortened(links) : prefix)
        .map(text -> new NamedGroup(atom, text, null, weight));
  }
}
