package org.struclus.names;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.names.RingTable.Entry;

/** Names a fused system that the table lacks by the parts that it has: "pyridoindole". */
final class FusedNames {
  private static final int MOST_RINGS_SPELLED_OUT = 3;
  private static final Map<String, String> PREFIXES =
      Map.ofEntries(
          entry("benzene", "benzo"),
          entry("pyridine", "pyrido"),
          entry("pyrimidine", "pyrimido"),
          entry("furan", "furo"),
          entry("thiophene", "thieno"),
          entry("imidazole", "imidazo"),
          entry("oxirane", "epoxy"));
  private static final Comparator<RingSystem> SENIOR_LAST =
      Comparator.comparing((RingSystem part) -> part.count(IAtom.N) > 0)
          .thenComparing(part -> part.count(IAtom.C) < part.size())
          .thenComparingInt(RingSystem::size)
          .thenComparingInt(part -> -part.count(IAtom.C))
          .thenComparingInt(part -> -part.saturatedAtoms())
          .thenComparing(part -> component(part).orElse(""));

  private FusedNames() {}

  static Optional<String> of(RingSystem system) {
    List<RingSystem> rings = new ArrayList<>(system.rings());
    rings.sort(SENIOR_LAST);
    return ringOnListedSystem(system, rings).or(() -> ringByRing(system, rings));
  }

  /** Returns the most aromatic heterobicycle in it, as for a "pentacyclic indole". */
  static Optional<String> mainPart(RingSystem system) {
    List<RingSystem> rings = system.rings();
    return rings.stream()
        .flatMap(one -> rings.stream().map(other -> union(List.of(one, other))))
        .filter(part -> part.ringCount() == 2 && part.count(IAtom.C) < part.size())
        .filter(part -> part.aromaticAtoms() > 0 && RingNames.entry(part).isPresent())
        .min(Comparator.comparingInt(RingSystem::saturatedAtoms).thenComparing(RingNames::of))
        .map(RingNames::of);
  }

  private static Optional<String> ringOnListedSystem(RingSystem system, List<RingSystem> rings) {
    if (rings.size() < MOST_RINGS_SPELLED_OUT) {
      return Optional.empty();
    }
    record Split(RingSystem rest, String name) {}
    List<Split> splits = new ArrayList<>();
    for (RingSystem ring : rings) {
      RingSystem rest = union(rings.stream().filter(other -> !other.equals(ring)).toList());
      if (rest.size() + ring.size() - 2 == system.size()) {
        component(rest)
            .flatMap(base -> prefix(ring).map(prefix -> fuse(prefix, base)))
            .ifPresent(name -> splits.add(new Split(rest, name)));
      }
    }
    return splits.stream()
        .max(
            Comparator.comparing((Split split) -> !split.name.startsWith("benz"))
                .thenComparing(Split::rest, SENIOR_LAST)
                .thenComparing(Split::name))
        .map(split -> split.name.replaceFirst("^benzobenz", "dibenz"));
  }

  private static Optional<String> ringByRing(RingSystem system, List<RingSystem> rings) {
    int last = rings.size() - 1;
    if (last == 0
        || rings.size() > MOST_RINGS_SPELLED_OUT
        || rings.stream().mapToInt(ring -> ring.size() - 2).sum() + 2 != system.size()) {
      return Optional.empty();
    }
    List<String> prefixes =
        rings.subList(0, last).stream().flatMap(ring -> prefix(ring).stream()).toList();
    if (prefixes.size() < last) {
      return Optional.empty();
    }
    String front =
        last == 2 && prefixes.get(0).equals(prefixes.get(1))
            ? "di" + prefixes.get(0)
            : prefixes.stream().reduce("", FusedNames::fuse);
    return component(rings.get(last)).map(base -> fuse(front, base));
  }

  /** Fusion names are made of the unsaturated parents, but a cyclohexane is no benzo group. */
  private static Optional<String> component(RingSystem part) {
    boolean carbocycle = part.ringCount() == 1 && part.count(IAtom.C) == part.size();
    return (carbocycle ? RingTable.find(part, false) : RingTable.parent(part))
        .map(Entry::name)
        .map(name -> name.replaceAll("^[\\d,]+-|\\[.*]", ""))
        .filter(name -> !name.contains(" "));
  }

  private static Optional<String> prefix(RingSystem ring) {
    return component(ring)
        .map(
            name ->
                name.startsWith("cyclo")
                    ? name.replaceFirst("(atriene|adiene|ene|ane)$", "a")
                    : PREFIXES.getOrDefault(name, RingNames.stem(name) + "o"));
  }

  private static String fuse(String prefix, String base) {
    return prefix.endsWith("benzo") && base.matches("[aio].*")
        ? prefix.substring(0, prefix.length() - 1) + base
        : RingNames.join(prefix, base);
  }

  private static RingSystem union(List<RingSystem> rings) {
    BitSet atoms = new BitSet();
    rings.forEach(ring -> atoms.or(ring.atoms()));
    return new RingSystem(rings.get(0).graph(), atoms);
  }
}
