package org.struclus.names;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
          entry("hydroxymethylbenzene", "benzyl alcohol"),
          entry("aminomethylbenzene", "benzylamine"),
          entry("aminoethylbenzene", "phenethylamine"),
          entry("sulfobenzene", "benzenesulfonate"),
          entry("pyridine-3-carboxamide", "nicotinamide"),
          entry("phenylvinylidenebenzene", "diphenylethylene"),
          entry("phenethylbenzene", "diphenylethane"),
          entry("amidinobenzene", "benzamidine"),
          entry("benzenecarbohydrazide", "benzohydrazide"),
          entry("4-amino-2-pyrimidinone", "cytosine"),
          entry("2-aminohypoxanthine", "guanine"),
          entry("6-aminopurine", "adenine"));

  /** In these the plain numbers belong to another part than our ring. */
  private static final Set<String> PRIMED = Set.of("chalcone", "acetophenone", "acetanilide");

  private static final List<String> TIMES = List.of("", "di", "tri", "tetra", "penta", "hexa");
  private static final List<String> TIMES_SEVERAL_WORDS = List.of("", "bis", "tris", "tetrakis");

  private final RingSystem parent;
  private final String ring;

  NameSpelling(RingSystem parent, String ring) {
    this.parent = parent;
    this.ring = ring;
  }

  /** Takes groups with the most telling first, of which at most one is a head. */
  String with(List<NamedGroup> groups) {
    NamedGroup head = groups.stream().filter(NamedGroup::isHead).findFirst().orElse(null);
    List<NamedGroup> prefixes = groups.stream().filter(group -> !group.isHead()).toList();
    String front = head == null ? "" : head.prefix();
    String ending = head == null ? null : head.ending();
    if (head != null && ending != null) {
      Locants locants = locants(head.atoms(), prefixes);
      String places = principalPlaces(head, locants);
      String base =
          ring + (places.isEmpty() ? "" : "-" + places + "-") + times(TIMES, head) + ending;
      return spell(front, prefixes, locants, USUAL.getOrDefault(base, base));
    }
    for (NamedGroup group : prefixes) {
      List<NamedGroup> others = prefixes.stream().filter(other -> !other.equals(group)).toList();
      Locants locants = locants(group.atoms(), others);
      String alone = RingNames.join(located(principalPlaces(group, locants), group), ring);
      String usual = USUAL.get(alone.replaceAll("[()]", ""));
      if (usual != null) {
        return spell(front, others, locants, usual);
      }
      if (others.isEmpty()) {
        return RingNames.join(front, alone);
      }
    }
    return spell(front, prefixes, locants(List.of(), prefixes), ring);
  }

  private Locants locants(List<Integer> principal, List<NamedGroup> prefixes) {
    return Locants.lowest(
        parent, principal, alphabetical(prefixes).flatMap(it -> it.atoms().stream()).toList());
  }

  // All places of a benzene or a cycloalkane are alike.
  private String principalPlaces(NamedGroup group, Locants locants) {
    return group.atoms().size() == 1
            && ring.matches("benzene|cyclo[a-z]+ane")
            && parent.ringCount() == 1
        ? ""
        : locants.of(group.atoms());
  }

  private static String spell(
      String front, List<NamedGroup> prefixes, Locants locants, String base) {
    String mark = PRIMED.contains(base) ? "$0′" : "$0";
    String middle =
        alphabetical(prefixes)
            .map(group -> located(locants.of(group.atoms()).replaceAll("\\d+", mark), group))
            .collect(Collectors.joining("-"));
    boolean joined = middle.isEmpty() || front.isEmpty() || front.endsWith(" ");
    return RingNames.join(joined ? front : front + "-", RingNames.join(middle, base));
  }

  private static Stream<NamedGroup> alphabetical(List<NamedGroup> groups) {
    return groups.stream().sorted(Comparator.comparing(it -> it.prefix().replaceAll("[()]", "")));
  }

  private static String located(String places, NamedGroup group) {
    String prefix = group.prefix();
    if (group.atoms().size() > 1) {
      prefix = prefix.matches("(di|tri|tetra).*") ? "(" + prefix + ")" : prefix;
      prefix =
          prefix.startsWith("(")
              ? times(TIMES_SEVERAL_WORDS, group) + prefix
              : times(TIMES, group) + (prefix.startsWith("tert-") ? "-" : "") + prefix;
    }
    return places.isEmpty() ? prefix : places + "-" + prefix;
  }

  private static String times(List<String> words, NamedGroup group) {
    int count = group.atoms().size();
    return count > words.size() ? "poly" : words.get(count - 1);
  }
}
