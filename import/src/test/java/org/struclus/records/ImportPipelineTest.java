package org.struclus.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.work.Workers;

class ImportPipelineTest {
  private final Map<String, Object> smilesById = new LinkedHashMap<>();
  private final RecordSink sink =
      RecordSink.inOrder(
          new MemoryStore((id, record) -> smilesById.put(id, record.properties().get("smiles"))));

  @Test
  void eachRecordIsImportedADuplicateOrSkipped() throws Exception {
    ImportSummary summary =
        run("smiles id\nCCO a\nOCC a\nC1CC b\nCCN a\nCCS a#2\nCC " + "x".repeat(1001), false);

    assertThat(smilesById)
        .containsExactly(entry("a", "CCO"), entry("a#2", "CCN"), entry("a#2#2", "CCS"));
    assertThat(List.of(summary.imported(), summary.duplicates(), summary.skipped()))
        .containsExactly(3L, 1L, 2L);
    assertThat(summary.problems())
        .extracting(problem -> problem.record() + ": " + problem.reason())
        .satisfiesExactly(
            bad -> assertThat(bad).startsWith("3: 'C1CC' is not").endsWith("at line 4)"),
            renamed -> assertThat(renamed).startsWith("4: ").contains("stored as 'a#2'"),
            renamed -> assertThat(renamed).startsWith("5: ").contains("stored as 'a#2#2'"),
            tooLong -> assertThat(tooLong).startsWith("6: the id is longer than 1000"));
  }

  @Test
  void countsGoOnOverManyRoundsAndProblemsStopAtAHundred() throws Exception {
    ImportSummary summary = run("CCO a\nC1CC b\n".repeat(1_000), false);

    assertThat(List.of(summary.imported(), summary.duplicates(), summary.skipped()))
        .containsExactly(1L, 999L, 1_000L);
    assertThat(summary.problems()).hasSize(100).last().extracting("record").isEqualTo(200L);
  }

  @Test
  void failOnErrorKeepsTheRecordsBeforeTheBadOne() {
    assertThatThrownBy(() -> run("CCO a\nC1CC b\nCCN c\n", true))
        .isInstanceOf(BadRecordException.class)
        .hasMessageContainingAll("record 2", "'C1CC'", "line 2");
    assertThat(smilesById).containsOnlyKeys("a");
  }

  @Test
  void aDamagedFileKeepsTheRecordsBeforeTheDamage() {
    assertThatThrownBy(() -> run("CCO a\nCCN b\n" + "C".repeat(1_000_001), false))
        .isInstanceOf(UnreadableFileException.class);
    assertThat(smilesById).containsOnlyKeys("a", "b");
  }

  @Test
  void aMoleculeWithoutAnIdIsNamedByItsStructure() {
    assertThat(unnamed("OCC").id()).isEqualTo(unnamed("CCO").name()).matches("[0-9a-f]{16}");
    assertThat(unnamed("COC").id()).isNotEqualTo(unnamed("CCO").id());
  }

  private static ParsedMolecule unnamed(String smiles) {
    return (ParsedMolecule)
        RecordParser.parse(new Entry.Structure(new Entry.Place(1, 0), "", "", smiles, Map.of()));
  }

  private ImportSummary run(String text, boolean failOnError)
      throws IOException, BadRecordException {
    ImportPipeline pipeline = new ImportPipeline(sink, Workers.onCallingThread(), failOnError);
    try (EntryReader reader =
        EntryReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.DETECT)) {
      pipeline.run(reader, () -> {});
    }
    return pipeline.counts().summary("d");
  }
}
