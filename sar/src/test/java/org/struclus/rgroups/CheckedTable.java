package org.struclus.rgroups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.Substructure;
import org.struclus.rgroups.RGroupTable.Row;

/** A table whose rows give back their members, and are the same for any order and spelling. */
record CheckedTable(List<Row> rows) {
  static final Standardization PREPARER = Standardization.DEFAULT;

  static CheckedTable ofCore(String core, String... members) {
    return checked(List.of(members), them -> RGroupTable.ofCore(them, core, PREPARER, () -> {}));
  }

  /** Takes the representatives as SMILES, separated by spaces. */
  static CheckedTable ofCluster(String representatives, String... members) {
    List<Substructure> patterns =
        Stream.of(representatives.split(" ", -1))
            .map(smiles -> new Substructure(PREPARER.graph(smiles), false))
            .toList();
    return checked(
        List.of(members), them -> RGroupTable.ofCluster(them, patterns, PREPARER, () -> {}));
  }

  static CheckedTable checked(List<String> members, Function<List<String>, RGroupTable> maker) {
    List<Row> rows = maker.apply(members).rows();
    for (int i = 0; i < members.size(); i++) {
      JoinedRows.assertRebuilds(rows.get(i), members.get(i));
    }
    Random random = new Random(1);
    for (int round = 0; round < 4; round++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, members.size()).boxed().toList());
      Collections.shuffle(order, random);
      List<String> others =
          order.stream().map(i -> JoinedRows.respelled(members.get(i), random)).toList();
      assertThat(maker.apply(others).rows())
          .as("%s", others)
          .isEqualTo(order.stream().map(rows::get).toList());
    }
    return new CheckedTable(rows);
  }

  List<String> cores() {
    return rows.stream().map(Row::core).distinct().toList();
  }

  List<String> keys() {
    return rows.stream().flatMap(row -> row.groups().keySet().stream()).distinct().toList();
  }

  List<String> column(String key) {
    return rows.stream().map(row -> row.groups().get(key)).toList();
  }

  /** Returns the key under which a member has a group, given without its number. */
  String keyOf(int member, String group) {
    return rows.get(member).groups().entrySet().stream()
        .filter(entry -> entry.getValue().replaceAll("\\[\\*:\\d+]", "*").equals(group))
        .map(entry -> entry.getKey())
        .findFirst()
        .orElseThrow(() -> new AssertionError(rows.get(member) + " lacks " + group));
  }
}
