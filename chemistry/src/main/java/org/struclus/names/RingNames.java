package org.struclus.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.names.RingTable.Entry;
import org.struclus.names.RingTable.Numbering;

/** Names a ring system: from the table, or else from its rings, or else by its kind. */
final class RingNames {
  private static final int SMALLEST_MACROCYCLE = 12;
  private static final int MOST_RINGS_SPELLED_OUT = 3;
  private static final List<String> CYCLIC =
      List.of("cyclic", "bicyclic", "tricyclic", "tetracyclic", "pentacyclic");
  private static final Map<String, String> FUSED =
      Map.of(
          "benzene",
          "benzo",
          "pyridine",
          "pyrido",
          "pyrimidine",
          "pyrimido",
          "furan",
          "furo",
          "thiophene",
          "thieno",
          "imidazole",
          "imidazo",
          "tetrahydrofuran",
          "furo",
          "tetrahydropyran",
          "pyrano");

  private RingNames() {}

  /** Returns the name with its hydro prefix and oxo ending, such as "dihydroquinazolinone". */
  static String of(RingSystem system) {
    Entry withOxo = RingTable.find(system, true).orElse(null);
    if (withOxo != null) {
      return hydro(system, withOxo);
    }
    Entry bare = RingTable.find(system, false).orElse(null);
    if (bare == null) {
      return composed(system);
    }
    return bare.numbering() == Numbering.CLASS
        ? bare.name()
        : withEnding(hydro(system, bare), system);
  }

  /** Returns the name without those, under which a chemist would look for the system. */
  static String plain(RingSystem system) {
    return entry(system).map(Entry::name).orElseGet(() -> composed(system));
  }

  static Optional<Entry> entry(RingSystem system) {
    return RingTable.find(system, true).or(() -> RingTable.find(system, false));
  }

  /** Joins two parts of a name, with a hyphen where a locant would touch a letter. */
  static String join(String prefix, String name) {
    boolean hyphen =
        !prefix.isEmpty()
            && !prefix.endsWith("-")
            && !prefix.endsWith(" ")
            && !(name.charAt(0) >= 'a' && name.charAt(0) <= 'z');
    return prefix + (hyphen ? "-" : "") + name;
  }

  static String stem(String name) {
    return name.endsWith("e") ? name.substring(0, name.length() - 1) : name;
  }

  private static String hydro(RingSystem system, Entry entry) {
    int added = system.saturatedAtoms() - entry.system().saturatedAtoms();
    // A carbonyl's carbon and the NH beside it are no added hydrogens.
    added -=
        entry.system().oxoAtoms().isEmpty() ? Math.min(added, system.oxoAtoms().cardinality()) : 0;
    if (entry.numbering() == Numbering.CLASS || added < 2) {
      return entry.name();
    }
    return join(added < 4 ? "dihydro" : added < 6 ? "tetrahydro" : "hydro", entry.name());
  }

  private static String withEnding(String name, RingSystem system) {
    int[] bearers =
        system.oxoAtoms().stream()
            .filter(
                oxo ->
                    system.graph().label(system.graph().target(system.graph().firstArc(oxo)))
                        == IAtom.C)
            .toArray();
    if (bearers.length == 0) {
      return join(system.oxoAtoms().cardinality() == 1 ? "oxo" : "dioxo", name);
    }
    if (bearers.length == 1) {
      return system.graph().label(bearers[0]) == IAtom.O ? stem(name) + "one" : name + "thione";
    }
    return name + (bearers.length == 2 ? "dione" : "trione");
  }

  private static String composed(RingSystem system) {
    List<RingSystem> rings = new ArrayList<>(system.rings());
    rings.sort(
        Comparator.comparingInt((RingSystem ring) -> ring.count(IAtom.N) > 0 ? 1 : 0)
            .thenComparingInt(ring -> ring.count(IAtom.C) < ring.size() ? 1 : 0)
            .thenComparingInt(RingSystem::size)
            .thenComparingInt(ring -> -ring.count(IAtom.C)));
    int largest = rings.stream().mapToInt(RingSystem::size).max().orElseThrow();
    if (largest >= SMALLEST_MACROCYCLE) {
      return largest + "-membered " + macrocycle(system);
    }
    boolean fused = rings.stream().mapToInt(ring -> ring.size() - 2).sum() + 2 == system.size();
    List<String> names =
        rings.stream()
            .flatMap(ring -> RingTable.find(ring, false).stream())
            .map(entry -> entry.name().replaceFirst("^[\\d,]+-", ""))
            .toList();
    if (fused
        && rings.size() > 1
        && rings.size() <= MOST_RINGS_SPELLED_OUT
        && names.size() == rings.size()) {
      StringBuilder name = new StringBuilder();
      names.subList(0, names.size() - 1).forEach(part -> name.append(fusedPrefix(part)));
      String whole = name.append(names.get(names.size() - 1)).toString();
      return system.oxoAtoms().isEmpty() ? whole : withEnding(whole, system);
    }
    int count = system.ringCount();
    String kind =
        system.count(IAtom.C) == system.size()
            ? "carbocycle"
            : system.count(IAtom.N) > 0 ? "azacycle" : "heterocycle";
    return count == 1
        ? largest + "-membered " + kind
        : (count > CYCLIC.size() ? "polycyclic" : CYCLIC.get(count - 1)) + " " + kind;
  }

  private static String fusedPrefix(String ring) {
    return ring.startsWith("cyclo")
        ? ring.replaceFirst("(adiene|ene|ane)$", "a")
        : FUSED.getOrDefault(ring, stem(ring) + "o");
  }

  private static String macrocycle(RingSystem system) {
    int lactones = 0;
    int lactams = 0;
    for (int oxo : system.oxoAtoms().stream().toArray()) {
      int[] beside =
          system
              .neighbours(system.graph().target(system.graph().firstArc(oxo)))
              .map(system.graph()::label)
              .sorted()
              .toArray();
      lactones += beside[beside.length - 1] == IAtom.O ? 1 : 0;
      lactams += beside[beside.length - 1] == IAtom.N ? 1 : 0;
    }
    return lactams > 2
        ? "cyclopeptide"
        : lactones > 0 ? "macrolide" : lactams > 0 ? "macrolactam" : "macrocycle";
  }
}
