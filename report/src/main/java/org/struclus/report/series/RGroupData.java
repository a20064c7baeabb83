package org.struclus.report.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Quantity;
import org.struclus.pairs.MatchedPairs;
import org.struclus.pairs.PairScale;
import org.struclus.report.AssayResults;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.markup.Formatting;
import org.struclus.rgroups.RGroupTable;

/** A cluster's R-group table and cliffs, with each distinct core and group drawn once. */
final class RGroupData {
  private static final int MOST_CLIFFS = 30;
  // Otherwise the one best member would be in nearly all of them.
  private static final int MOST_CLIFFS_OF_A_MEMBER = 2;
  private static final int MOST_PAIRS_TRIED = 5_000;
  private static final int ABSENT = -1;

  private final List<RGroupTable.Row> rows;

  RGroupData(RGroupTable table) {
    rows = table.rows();
  }

  /** Adds the table to a cluster's data, and its cores and then its groups to the pictures. */
  void write(Map<String, Object> data, GroupPictures pictures) {
    List<String> positions =
        rows.stream()
            .flatMap(row -> row.groups().keySet().stream())
            .distinct()
            .sorted(Comparator.comparingInt(position -> Integer.parseInt(position.substring(1))))
            .toList();
    Map<String, Integer> cores = commonestFirst();
    Map<String, Integer> groups = new LinkedHashMap<>();
    List<List<Integer>> table = new ArrayList<>();
    for (RGroupTable.Row row : rows) {
      List<Integer> cells = new ArrayList<>(List.of(number(row.core(), cores)));
      positions.forEach(position -> cells.add(number(row.groups().get(position), groups)));
      table.add(cells);
    }
    data.put("positions", positions);
    data.put("cores", cores.keySet());
    data.put("groups", groups.keySet());
    data.put("table", table);
    pictures.addCores(List.copyOf(cores.keySet()));
    pictures.addGroups(List.copyOf(groups.keySet()));
  }

  /**
   * Returns the largest cliffs, each as the worse member, the better, the position and the gain.
   */
  List<List<Object>> cliffs(List<Specimen> members, AssayResults results, Runnable cancellation) {
    PairScale scale = new PairScale(results.assay(), results.axis() == null);
    MatchedPairs pairs = new MatchedPairs(scale.scale(), cancellation);
    pairs.add(rows, scale.values(members.stream().map(Specimen::value).toList()));
    int[] uses = new int[members.size()];
    List<List<Object>> cliffs = new ArrayList<>();
    Iterator<MatchedPairs.Pair> largestFirst = pairs.stream(Double.MIN_VALUE).iterator();
    for (int tried = 0;
        tried < MOST_PAIRS_TRIED && cliffs.size() < MOST_CLIFFS && largestFirst.hasNext();
        tried++) {
      MatchedPairs.Pair pair = largestFirst.next();
      if (Math.max(uses[pair.a()], uses[pair.b()]) < MOST_CLIFFS_OF_A_MEMBER) {
        uses[pair.a()]++;
        uses[pair.b()]++;
        cliffs.add(
            List.of(
                pair.a(),
                pair.b(),
                pair.position(),
                gain(requireNonNull(pair.difference()), scale)));
      }
    }
    return cliffs;
  }

  private static String gain(Quantity difference, PairScale scale) {
    if (scale.classes()) {
      return "inactive to active";
    }
    boolean fold = scale.scale().logarithmic();
    double size = fold ? Math.pow(10, difference.value()) : difference.value();
    BigDecimal rounded =
        BigDecimal.valueOf(Math.min(size, Double.MAX_VALUE)).round(new MathContext(3));
    return difference.qualifier().symbol()
        + Formatting.number(rounded.doubleValue())
        + (fold ? "-fold better" : " better");
  }

  private Map<String, Integer> commonestFirst() {
    Map<String, Integer> counts = new TreeMap<>();
    rows.stream()
        .map(RGroupTable.Row::core)
        .filter(Objects::nonNull)
        .forEach(core -> counts.merge(core, 1, Integer::sum));
    Map<String, Integer> numbers = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEachOrdered(core -> numbers.put(core.getKey(), numbers.size()));
    return numbers;
  }

  private static int number(@Nullable String smiles, Map<String, Integer> numbers) {
    return smiles == null ? ABSENT : numbers.computeIfAbsent(smiles, unseen -> numbers.size());
  }
}
