package org.struclus.names;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A branch as it appears in a name.
 *
 * @param atom where it hangs, or -1 if it is only said to be linked
 * @param ending such as "carboxamide", whose own substituent is then the prefix
 * @param weight how much of the core it tells
 */
record NamedGroup(int atom, String prefix, @Nullable String ending, int weight) {
  private static final List<Map.Entry<List<String>, String>> ENDINGS =
      List.of(
          entry(List.of("SOO", "N"), "sulfonamide"),
          entry(List.of("CO", "N"), "carboxamide"),
          entry(List.of("CO", "O"), "carboxylate"),
          entry(List.of("C", "CO", "N"), "acetamide"),
          entry(List.of("C", "CO", "O"), "acetate"),
          entry(List.of("C", "=C", "CO", "N"), "acrylamide"),
          entry(List.of("C", "=C", "CO", "O"), "acrylate"));

  static Optional<NamedGroup> of(Branch branch) {
    List<String> links = branch.links();
    RingSystem end = branch.end();
    int weight = end == null ? Math.min(links.size(), 2) : end.size() + 1;
    for (Map.Entry<List<String>, String> ending : ENDINGS) {
      int length = ending.getKey().size();
      if (links.size() >= length && links.subList(0, length).equals(ending.getKey())) {
        String rest =
            end == null ? null : BranchNames.prefix(links.subList(length, links.size()), end);
        String prefix =
            rest == null
                ? ""
                : links.get(length - 1).equals("N") ? RingNames.join("N-", rest) : rest + " ";
        return Optional.of(new NamedGroup(branch.atom(), prefix, ending.getValue(), weight + 1));
      }
    }
    String prefix = BranchNames.prefix(links, end);
    if (prefix == null && end != null) {
      return Optional.of(new NamedGroup(-1, RingNames.plain(end) + "-linked ", null, weight - 1));
    }
    for (int kept = links.size() - 1; prefix == null && kept > 0; kept--) {
      prefix = BranchNames.prefix(links.subList(0, kept), null);
    }
    return Optional.ofNullable(prefix)
        .map(text -> new NamedGroup(branch.atom(), text, null, weight));
  }
}
