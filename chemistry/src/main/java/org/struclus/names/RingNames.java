package org.struclus.names;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.graph.LabelledGraph;
import org.struclus.names.RingTable.Entry;

/** Names a ring system: from the table, or else from its rings, or else by its kind. */
final class RingNames {
  private static final int SMALLEST_MACROCYCLE = 12;
  private static final List<String> CYCLIC =
      List.of("cyclic", "bicyclic", "tricyclic", "tetracyclic", "pentacyclic");
  private static final List<String> HYDRO =
      List.of("", "dihydro", "tetrahydro", "hexahydro", "octahydro", "decahydro");
  private static final List<String> KETONES = List.of("one", "dione", "trione", "tetrone");

  private RingNames() {}

  /** Returns the name with its hydro prefix and oxo ending, such as "dihydroquinazolinone". */
  static String of(RingSystem system) {
    Entry entry = entry(system).orElse(null);
    if (entry == null) {
      return composed(system);
    }
    if (entry.numbering().isClass()) {
      return entry.name();
    }
    String name = join(hydro(system, entry.system()), entry.name());
    return entry.system().oxoAtoms().isEmpty() ? withOxo(name, system) : name;
  }

  /** Returns the name without those, under which a chemist would look for the system. */
  static String plain(RingSystem system) {
    return entry(system).map(Entry::name).orElseGet(() -> composed(system));
  }

  static Optional<Entry> entry(RingSystem system) {
    // Nobody calls a piperidinone a reduced pyridone.
    return RingTable.find(system, true)
        .filter(entry -> entry.system().isSaturated() || !system.isSaturated())
        .or(() -> RingTable.find(system, false));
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

  private static String hydro(RingSystem system, RingSystem listed) {
    int oxo = (int) carbons(system).filter(system::hasOxo).count();
    int added =
        listed.oxoAtoms().isEmpty()
            ? system.saturatedAtoms() - listed.saturatedAtoms()
            : reducedCarbons(system) - reducedCarbons(listed);
    if (added < 0) {
      return added < -1 && oxo == 0 ? "dehydro" : "";
    }
    // A carbonyl's carbon is no added hydrogen, unless it takes the place of the parent's CH2.
    int carbonyls = listed.oxoAtoms().isEmpty() ? Math.max(0, oxo - reducedCarbons(listed)) : 0;
    int pairs = Math.max(0, added - carbonyls) / 2;
    return pairs >= HYDRO.size() ? "hydro" : HYDRO.get(pairs);
  }

  private static int reducedCarbons(RingSystem system) {
    return (int) carbons(system).filter(v -> system.isSaturated(v) && !system.hasOxo(v)).count();
  }

  private static IntStream carbons(RingSystem system) {
    return system.atoms().stream().filter(v -> system.graph().label(v) == IAtom.C);
  }

  private static String withOxo(String name, RingSystem system) {
    LabelledGraph graph = system.graph();
    int[] onCarbon =
        system.oxoAtoms().stream()
            .filter(oxo -> graph.label(graph.target(graph.firstArc(oxo))) == IAtom.C)
            .map(graph::label)
            .toArray();
    int ketones = (int) Arrays.stream(onCarbon).filter(element -> element == IAtom.O).count();
    int oxides = system.oxoAtoms().cardinality() - onCarbon.length;
    String ring = oxides == 0 ? name : join(oxides == 1 ? "oxo" : "dioxo", name);
    if (ketones == 0) {
      return onCarbon.length == 0 ? ring : ring + (onCarbon.length == 1 ? "thione" : "dithione");
    }
    ring = ketones < onCarbon.length ? join("thioxo", ring) : ring;
    return (ketones == 1 ? stem(ring) : ring)
        + (ketones > KETONES.size() ? "polyone" : KETONES.get(ketones - 1));
  }

  private static String composed(RingSystem system) {
    int largest = system.rings().stream().mapToInt(RingSystem::size).max().orElseThrow();
    if (largest >= SMALLEST_MACROCYCLE) {
      return largest + "-membered " + macrocycle(system);
    }
    String fused = FusedNames.of(system).orElse(null);
    if (fused != null) {
      return RingTable.endsInClass(fused)
          ? fused
          : withOxo(
              system.isSaturated() && !fused.endsWith("ane") ? "perhydro" + fused : fused, system);
    }
    int count = system.ringCount();
    String kind =
        FusedNames.mainPart(system)
            .orElse(
                system.count(IAtom.C) == system.size()
                    ? "carbocycle"
                    : system.count(IAtom.N) > 0 ? "azacycle" : "heterocycle");
    return count == 1
        ? largest + "-membered " + kind
        : (count > CYCLIC.size() ? "polycyclic" : CYCLIC.get(count - 1)) + " " + kind;
  }

  private static String macrocycle(RingSystem system) {
    int lactones = 0;
    int lactams = 0;
    for (int carbonyl : carbons(system).filter(system::hasOxo).toArray()) {
      int[] beside = system.neighbours(carbonyl).map(system.graph()::label).sorted().toArray();
      lactones += beside[0] == IAtom.C && beside[1] == IAtom.O ? 1 : 0;
      lactams += beside[0] == IAtom.C && beside[1] == IAtom.N ? 1 : 0;
    }
    return lactams > 2
        ? "cyclopeptide"
        : lactones > 0 ? "macrolide" : lactams > 0 ? "macrolactam" : "macrocycle";
  }
}
