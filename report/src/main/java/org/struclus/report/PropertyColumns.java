package org.struclus.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.struclus.activity.Assay;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Member;
import org.struclus.report.markup.Formatting;

/**
 * The members' own properties, as the columns of a page.
 *
 * @param shown in alphabetical order, since a store keeps no other
 * @param leftOut the longest, if all of them would make the page too large
 * @param unknown those that the user asked for, but that no drawn member has
 */
public record PropertyColumns(List<String> shown, List<String> leftOut, List<String> unknown) {
  // Of one member, so that its memory is bounded.
  private static final int MOST = 200;

  private static final Set<String> SHOWN_ELSEWHERE = Set.of("id", "name", "smiles", "dataset");
  private static final long MOST_CHARACTERS = 6_000_000;
  private static final int CHARACTERS_AROUND_A_VALUE = 3;

  /** Returns those of a member's properties that the configuration allows, as text. */
  static Map<String, String> read(Member member, ReportConfig config) {
    Set<String> wanted = config.properties();
    Map<String, String> values = new HashMap<>();
    new TreeMap<>(member.properties())
        .forEach(
            (key, value) -> {
              if ((wanted == null || wanted.contains(key))
                  && !isShownElsewhere(key, config)
                  && values.size() < MOST) {
                values.put(key, Formatting.line(value));
              }
            });
    return Map.copyOf(values);
  }

  static PropertyColumns of(List<Specimen> drawn, ReportConfig config) {
    Map<String, Long> lengths = new TreeMap<>();
    for (Specimen member : drawn) {
      member
          .properties()
          .forEach((key, value) -> lengths.merge(key, (long) value.length(), Long::sum));
    }
    List<String> shortestFirst = new ArrayList<>(lengths.keySet());
    shortestFirst.sort(Comparator.comparingLong(key -> requireNonNull(lengths.get(key))));
    List<String> shown = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    long characters = 0;
    for (String key : shortestFirst) {
      characters +=
          requireNonNull(lengths.get(key)) + (long) CHARACTERS_AROUND_A_VALUE * drawn.size();
      (characters <= MOST_CHARACTERS ? shown : leftOut).add(key);
    }
    shown.sort(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    List<String> unknown = new ArrayList<>(requireNonNullElse(config.properties(), Set.of()));
    unknown.removeIf(key -> lengths.containsKey(key) || isShownElsewhere(key, config));
    return new PropertyColumns(shown, leftOut, unknown);
  }

  private static boolean isShownElsewhere(String key, ReportConfig config) {
    Assay assay = config.assay();
    return SHOWN_ELSEWHERE.contains(key) || (assay != null && assay.property().equals(key));
  }
}
