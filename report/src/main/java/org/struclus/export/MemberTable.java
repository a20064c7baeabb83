package org.struclus.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Assignment;

/** Writes {@code members.csv}: each molecule's cluster, R-groups and columns in its file. */
public final class MemberTable {
  private static final List<String> COLUMNS =
      List.of("id", "smiles", "clusterId", "coverage", "smarts", "core");

  private MemberTable() {}

  /**
   * A molecule. What is null is empty for noise.
   *
   * @param molecule its number in the {@link InputColumns}
   * @param groups R1, R2 and so on, with null where its core has no such position
   */
  public record Line(
      int molecule,
      String id,
      String smiles,
      Assignment assignment,
      @Nullable String smarts,
      @Nullable String core,
      List<@Nullable String> groups) {}

  public static void write(List<Line> lines, InputColumns input, Writer out) throws IOException {
    int positions = lines.stream().mapToInt(line -> line.groups.size()).max().orElse(0);
    List<String> ours = new ArrayList<>(COLUMNS);
    IntStream.rangeClosed(1, positions).forEach(position -> ours.add("R" + position));
    List<InputColumns.Column> theirs = new ArrayList<>(input.written());
    theirs.removeIf(
        it -> repeats(it, "id", Line::id, lines) || repeats(it, "smiles", Line::smiles, lines));
    theirs.addAll(input.repeats());

    MemberCsv csv =
        new MemberCsv(
            out,
            ColumnTitles.joined(ours, theirs.stream().map(InputColumns.Column::name).toList()));
    for (Line line : lines) {
      List<@Nullable Object> row = new ArrayList<>();
      row.add(line.id);
      row.add(line.smiles);
      row.add(line.assignment.cluster());
      row.add(line.assignment.isNoise() ? null : line.assignment.coverage());
      row.add(line.smarts);
      row.add(line.core);
      row.addAll(line.groups);
      row.addAll(Collections.nCopies(positions - line.groups.size(), null));
      for (InputColumns.Column column : theirs) {
        String text = column.text().apply(line.molecule);
        row.add(text == null ? null : new MemberCsv.AsWritten(text));
      }
      csv.write(row);
    }
    csv.flush();
  }

  private static boolean repeats(
      InputColumns.Column column, String name, Function<Line, String> ours, List<Line> lines) {
    return column.name().equals(name)
        && lines.stream().allMatch(it -> ours.apply(it).equals(column.text().apply(it.molecule)));
  }
}
