package org.struclus.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.struclus.files.Entry;
import org.struclus.files.StructureText;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.schema.RecordIds;

class FormerReadingTest {
  /** A molblock, and the SMILES that the first release gives for it. */
  enum Misread {
    DIMETHYL_ETHER(block("C C", "121", "A    2\nOMe\n"), "C* |$;OMe$|"),
    ACETIC_ACID(block("O Ac", "121", ""), "O[Ac]"),
    METHYLIMIDAZOLIUM(
        block("C N C C N C", "121 234 344 454 564 624", "M  CHG  1   2   1\n"), "C[NH+]1C=CN=C1"),
    INDAZOLE(
        block("C N N C C C C C C", "124 234 344 454 514 464 674 784 894 954", ""),
        "C=1NN=C2C1C=CC=C2");

    final String molblock;
    final String released;

    Misread(String molblock, String released) {
      this.molblock = molblock;
      this.released = released;
    }
  }

  private final List<String> ids = new ArrayList<>();
  private final RecordStore store = new MemoryStore((id, record) -> ids.add(id));

  @ParameterizedTest
  @EnumSource
  void whatTheReleaseStoredIsNotStoredAgain(Misread record) {
    store.add("x", parse("x", StructureText.ofSmiles(record.released)));

    RecordOutcome outcome = offer("x", record);

    assertThat(outcome.fate()).isEqualTo(Fate.DUPLICATE);
    assertThat(outcome.remark()).contains("'x'", record.released, "struclus.dropDataset");
    assertThat(ids).containsExactly("x");
  }

  @ParameterizedTest
  @CsvSource({"x, x#2", "x, x#9", "x, hashed", "'', unnamed"})
  void itIsFoundUnderEachIdThatTheReleaseGave(String id, String storedAs) {
    ParsedRecord released = parse(id, StructureText.ofSmiles(Misread.DIMETHYL_ETHER.released));
    store.add(
        switch (storedAs) {
          case "hashed" -> RecordIds.hashed(id, released.roughHash() + 10);
          case "unnamed" -> released.id();
          default -> storedAs;
        },
        released);

    assertThat(offer(id, Misread.DIMETHYL_ETHER).fate()).isEqualTo(Fate.DUPLICATE);
    assertThat(ids).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aNewDatasetGetsTheRecordOnceAndNoRemark(Misread record) {
    List<RecordOutcome> outcomes = List.of(offer("x", record), offer("x", record));

    assertThat(outcomes)
        .extracting(RecordOutcome::fate)
        .containsExactly(Fate.IMPORTED, Fate.DUPLICATE);
    assertThat(outcomes).allMatch(outcome -> outcome.remark() == null);
  }

  @Test
  void anotherLabelUnderTheSameIdIsAnotherStructure() {
    store.add("x", parse("x", StructureText.ofSmiles("C* |$;CF3$|")));

    assertThat(offer("x", Misread.DIMETHYL_ETHER).fate()).isEqualTo(Fate.IMPORTED);
    assertThat(ids).containsExactly("x", "x#2");
  }

  private RecordOutcome offer(String id, Misread record) {
    return new IdClaims().offer(parse(id, StructureText.ofMolblock(record.molblock)), store);
  }

  private static ParsedRecord parse(String id, StructureText text) {
    return (ParsedRecord)
        RecordParser.parse(
            new Entry.Structure(new Entry.Place(1, 1), id, "", text, Map.of(), Entry.Notes.NONE));
  }

  // A bond is three digits: its two atoms and its type.
  private static String block(String atoms, String bonds, String properties) {
    String[] symbols = atoms.split(" ", -1);
    StringBuilder text = new StringBuilder("\n\n\n");
    text.append("%3d%3d  0  0999 V2000\n".formatted(symbols.length, bonds.split(" ", -1).length));
    for (String symbol : symbols) {
      text.append("    0.0000    0.0000    0.0000 %-3s 0  0\n".formatted(symbol));
    }
    return text
        + bonds.replaceAll("(\\d)(\\d)(\\d) ?", "  $1  $2  $3  0\n")
        + properties
        + "M  END\n";
  }
}
