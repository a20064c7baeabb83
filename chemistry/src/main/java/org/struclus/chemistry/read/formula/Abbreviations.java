package org.struclus.chemistry.read.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The named units of which labels are made, from {@code abbreviations.txt}. */
final class Abbreviations {
  /** One name of a unit. */
  record Abbreviation(String name, OpenFragment fragment) {}

  private static final List<Abbreviation> ALL = load();

  private Abbreviations() {}

  /** Returns the units that may stand at this place of a label, the likeliest first. */
  static List<Abbreviation> at(String label, int start, boolean anyCase) {
    return ALL.stream()
        .filter(
            unit ->
                label.regionMatches(
                    anyCase && unit.name.length() > 1, start, unit.name, 0, unit.name.length()))
        .toList();
  }

  private static List<Abbreviation> load() {
    List<Abbreviation> all = new ArrayList<>();
    try (InputStream in = Abbreviations.class.getResourceAsStream("abbreviations.txt")) {
      for (String line :
          new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("*")) {
          List<String> words = List.of(line.split(" ", -1));
          OpenFragment fragment = OpenFragment.of(words.get(0));
          words.stream().skip(1).forEach(name -> all.add(new Abbreviation(name, fragment)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // OC is a carbonyl only where it cannot be an ether: in HOOC, but not in OCOMe.
    all.sort(Comparator.comparingInt(unit -> unit.name.equals("OC") ? 0 : -unit.name.length()));
    return List.copyOf(all);
  }
}
