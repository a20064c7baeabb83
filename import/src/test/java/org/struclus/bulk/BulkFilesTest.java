package org.struclus.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.chemistry.Smiles;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.schema.AtomsChecksum;
import org.struclus.work.Workers;

/** The tables alone. The integration tests compare the store with the procedure's. */
class BulkFilesTest {
  @TempDir Path folder;

  @Test
  void graphsAreDuplicatesInAnyVertexOrderAndOtherwiseGetASuffix() throws Exception {
    BulkFiles.Result result =
        write(
            """
            t # 1
            v 0 a
            v 1 b
            e 0 1 x
            t # 1
            v 0 b
            v 1 a
            e 0 1 x
            t # 1
            v 0 a
            v 1 b
            e 0 1 y
            """,
            true);
    assertThat(result.label()).isEqualTo("Graph");
    assertThat(result.report().duplicates()).isEqualTo(1);
    assertThat(rows("owners")).containsExactly("0|Graph|d|1", "3|Graph|d|1#2");
    assertThat(rows("vertices")).containsExactly("1|a", "2|b", "4|a", "5|b");
    assertThat(rows("edges")).containsExactly("1|2|x", "4|5|y");
    assertThat(rows("parts")).hasSize(4).contains("0|2|HAS_VERTEX", "3|4|HAS_VERTEX");
  }

  @Test
  void oneRelationshipToAnAtomHasTheChecksum() throws Exception {
    write("CO a\n", true);
    assertThat(rows("parts"))
        .containsExactly("0|1|HAS_ATOM|", "0|2|HAS_ATOM|" + AtomsChecksum.of(Smiles.parse("OC")));
  }

  @Test
  void withoutAtomsThereIsOnlyOneTable() throws Exception {
    BulkFiles.Result result = write("CCO a\nOCC a\nCCN b\n", false);
    assertThat(rows("owners")).containsExactly("0|Molecule|d|a|a|CCO", "1|Molecule|d|b|b|CCN");
    assertThat(result.adminOptions())
        .filteredOn(option -> option.contains(".csv"))
        .containsExactly("--nodes=./owners.header,./owners.csv");
  }

  @Test
  void furtherMeasurementsAreLateProperties() throws Exception {
    write("id,smiles,p,q,r\n" + "a,CCO,5,x,\n".repeat(500) + "a,CCO,7,y,1.5\n", false);
    Map<String, Object> late = new HashMap<>();
    LateProperties.read(folder, property -> late.put(property.key(), property.value()));

    assertThat(late).containsOnlyKeys("p_values", "q_values", "r").containsEntry("r", 1.5);
    assertThat((long[]) late.get("p_values")).hasSize(501).startsWith(5, 5).endsWith(5, 7);
    assertThat((String[]) late.get("q_values")).hasSize(501).endsWith("x", "y");
  }

  private BulkFiles.Result write(String text, boolean atoms) throws Exception {
    try (EntryReader reader =
        EntryReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.DETECT)) {
      BulkFiles.Options options = new BulkFiles.Options("d", atoms, false);
      return BulkFiles.write(reader, options, Workers.onCallingThread(), folder);
    }
  }

  private List<String> rows(String table) throws IOException {
    try (CSVParser rows =
        CSVParser.parse(folder.resolve(table + ".csv"), UTF_8, CSVFormat.RFC4180)) {
      return rows.stream().map(row -> String.join("|", row)).toList();
    }
  }
}
