package org.struclus.names;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a ring system, its groups and their locants together. */
final class NameSpelling {
  private static final Map<String, String> USUAL =
      Map.ofEntries(
          entry("benzenecarboxamide", "benzamide"),
          entry("benzenecarboxylate", "benzoate"),
          entry("benzeneacetamide", "phenylacetamide"),
          entry("benzeneacetate", "phenylacetate"),
          entry("carboxymethoxybenzene", "phenoxyacetate"),
          entry("hydroxypropoxybenzene", "phenoxypropanol"),
          entry("aminopropoxybenzene", "phenoxypropylamine"),
          entry("3-aminoethylindole", "tryptamine"),
          entry("benzeneacrylamide", "cinnamamide"),
          entry("benzeneacrylate", "cinnamate"),
          entry("2-phenylchromone", "flavone"),
          entry("3-phenylchromone", "isoflavone"),
          entry("phenylbenzene", "biphenyl"),
          entry("styrylbenzene", "stilbene"),
          entry("cinnamoylbenzene", "chalcone"),
          entry("benzoylbenzene", "benzophenone"),
          entry("benzylbenzene", "diphenylmethane"),
          entry("phenoxybenzene", "diphenyl ether"),
          entry("anilinobenzene", "diphenylamine"),
          entry("phenylazobenzene", "azobenzene"),
          entry("phenylureidobenzene", "diphenylurea"),
          entry("aminobenzene", "aniline"),
          entry("hydroxybenzene", "phenol"),
          entry("methoxybenzene", "anisole"),
          entry("acetamidobenzene", "acetanilide"),
          entry("amidobenzene", "anilide"),
          entry("acetylbenzene", "acetophenone"),
          entry("aminomethylbenzene", "benzylamine"),
          entry("aminoethylbenzene", "phenethylamine"),
          entry("sulfobenzene", "benzenesulfonate"),
          entry("pyridine-3-carboxamide", "nicotinamide"),
          entry("6-aminopurine", "adenine"));

  private NameSpelling() {}

  /** Returns null for two groups that both want to end the name. */
  static @Nullable String of(RingSystem parent, String ring, List<NamedGroup> groups) {
    List<NamedGroup> ordered = new ArrayList<>(groups);
    ordered.sort(
        Comparator.comparing((NamedGroup group) -> group.ending() == null)
            .thenComparing(group -> group.atom() >= 0)
            .thenComparing(NamedGroup::prefix));
    if (ordered.size() > 1 && (ordered.get(1).ending() != null || ordered.get(1).atom() < 0)) {
      return null;
    }
    List<NamedGroup> placed = ordered.stream().filter(group -> group.atom() >= 0).toList();
    int[] locants = Locants.of(parent, placed.stream().map(NamedGroup::atom).toList());
    String front =
        ordered.get(0).atom() < 0 || ordered.get(0).ending() != null ? ordered.get(0).prefix() : "";
    String base = ring;
    String middle = "";
    if (placed.size() == 2
        && placed.get(0).ending() == null
        && placed.get(0).prefix().equals(placed.get(1).prefix())) {
      String both =
          locants[0] * locants[1] == 0
              ? ""
              : Math.min(locants[0], locants[1]) + "," + Math.max(locants[0], locants[1]) + "-";
      return RingNames.join(both + RingNames.join("di", placed.get(0).prefix()), ring);
    }
    for (int i = 0; i < placed.size(); i++) {
      NamedGroup group = placed.get(i);
      if (group.ending() != null) {
        base = usual(ring + (locants[i] == 0 ? "" : "-" + locants[i] + "-") + group.ending());
      } else if (base.equals(ring)
          && USUAL.containsKey(located(locants[i], group.prefix()) + ring)) {
        base = usual(located(locants[i], group.prefix()) + ring);
      } else {
        middle += (middle.isEmpty() ? "" : "-") + located(locants[i], group.prefix());
      }
    }
    boolean joined = middle.isEmpty() || front.isEmpty() || front.endsWith(" ");
    return RingNames.join(joined ? front : front + "-", RingNames.join(middle, base));
  }

  private static String located(int locant, String prefix) {
    return locant == 0 ? prefix : locant + "-" + prefix;
  }

  private static String usual(String name) {
    return USUAL.getOrDefault(name, name);
  }
}
