package org.struclus.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.struclus.chemistry.Standardization;
import org.struclus.graph.LabelledGraph;

/** The ring systems that have names of their own, by their skeletons. */
final class RingTable {
  /**
   * Which atoms have locants. A class stands for any saturation and oxo groups, and a family is a
   * class whose name implies groups too.
   */
  enum Numbering {
    REGULAR,
    ALL,
    NONE,
    NUMBERED_CLASS,
    CLASS,
    FAMILY;

    boolean hasLocants() {
      return this == REGULAR || this == ALL || this == NUMBERED_CLASS;
    }

    boolean isClass() {
      return this == NUMBERED_CLASS || this == CLASS || this == FAMILY;
    }
  }

  record Entry(String name, RingSystem system, Numbering numbering) {}

  private static final Map<LabelledGraph, List<Entry>> BY_SKELETON = read();
  private static final List<String> CLASSES =
      entries().stream().filter(entry -> entry.numbering.isClass()).map(Entry::name).toList();

  private RingTable() {}

  /** Returns the entry with this skeleton that takes the fewest hydrogens to become the system. */
  static Optional<Entry> find(RingSystem system, boolean withOxo) {
    int saturated = system.saturatedAtoms();
    int aromatic = system.aromaticAtoms();
    return withSkeleton(system, withOxo)
        .min(
            // An indoline is no parent of a system whose benzene ring is the reduced one.
            Comparator.comparing(
                    (Entry entry) ->
                        entry.system.saturatedAtoms() > saturated
                            || (entry.system.saturatedAtoms() > 0
                                && entry.system.aromaticAtoms() > aromatic))
                .thenComparing(entry -> Math.abs(entry.system.saturatedAtoms() - saturated)));
  }

  /** Returns the least saturated entry with this skeleton. */
  static Optional<Entry> parent(RingSystem system) {
    return withSkeleton(system, false)
        .min(Comparator.comparingInt(entry -> entry.system.saturatedAtoms()));
  }

  private static Stream<Entry> withSkeleton(RingSystem system, boolean withOxo) {
    return BY_SKELETON.getOrDefault(system.skeleton(withOxo).canonical(), List.of()).stream();
  }

  /** Tells a name such as "dioxolosteroid", which takes no hydro prefix and no ending. */
  static boolean endsInClass(String name) {
    return CLASSES.stream().anyMatch(name::endsWith);
  }

  static List<Entry> entries() {
    return BY_SKELETON.values().stream().flatMap(List::stream).toList();
  }

  private static Map<LabelledGraph, List<Entry>> read() {
    Map<LabelledGraph, List<Entry>> table = new HashMap<>();
    Standardization asDrawn = new Standardization(true, false, false);
    Numbering numbering = Numbering.REGULAR;
    for (String line : lines()) {
      if (line.indexOf(' ') < 0) {
        numbering =
            Numbering.valueOf(line.substring(1, line.length() - 1).toUpperCase(Locale.ROOT));
        continue;
      }
      String[] cells = line.split(" ", 2);
      RingSystem system = RingSystem.in(asDrawn.graph(cells[0]).withRingMarks(true)).get(0);
      table
          .computeIfAbsent(system.skeleton(true).canonical(), key -> new ArrayList<>())
          .add(new Entry(cells[1], system, numbering));
    }
    return table;
  }

  private static List<String> lines() {
    try (InputStream text =
        requireNonNull(RingTable.class.getResourceAsStream("ring-systems.txt"))) {
      return new String(text.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
