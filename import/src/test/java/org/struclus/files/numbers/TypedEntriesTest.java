package org.struclus.files.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.files.WholeFiles.read;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.files.Entry;
import org.struclus.files.sd.SdReaderTest;

class TypedEntriesTest {
  // A column's name, its cells, its neighbour's cell, what is stored, and a word of the remark.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x     | 1.250/12.500/850        | 2,5 | 1250/12500/850          |
          x     | 1.250/12.500/850        | 2.5 | 1.25/12.5/850           |
          x     | 1.250/12.500/850        | a   | "1.250"/"12.500"/850    | 1.250 or 1250
          x     | 342.391/298.120         | 2,5 | "342.391"/"298.120"     | neighbours
          x     | 5.123/6.250/7           | a   | 5.123/6.25/7            |
          pIC50 | 5.123/6                 | 2,5 | 5.123/6                 |
          pKi   | 5,123/6,250             | 2.5 | 5.123/6.25              |
          x     | 1,250.5/85.25/12,000    | a   | 1250.5/85.25/12000      |
          x     | 1.250/1.250,5/−1.000.000 | a  | 1250/1250.5/-1000000    |
          x     | 1 250,5/12\u00a0000/1\u202f000 | a | 1250.5/12000/1000  |
          x     | 1'250.5/1’000           | a   | 1250.5/1000             |
          x     | 1,250/12,500            | 2.5 | 1250/12500              |
          x     | 1,250/12,500            | 2,5 | 1.25/12.5               |
          x     | 1,250/850               | a   | "1,250"/850             | 1250 or 1.250
          x     | 1,250/0,125/1,5E-3      | a   | 1.25/0.125/0.0015       |
          x     | >10/0,5/> 1,5/≤1.000    | a   | ">10"/0.5/"> 1.5"/"≤1000" |
          x     | >10,000/2.5/>1.50       | a   | ">10000"/2.5/">1.50"    |
          x     | n.d./NA/inactive/0,5    | a   | "n.d."/"NA"/"inactive"/0.5 |
          x     | 1.5/2,5/1.250           | a   | 1.5/2.5/"1.250"         | both
          x     | 1,2/3/1,2,3             | a   | "1,2"/3/"1,2,3"         | lists
          x     | 100,200,300             | 2.5 | "100,200,300"           | lists
          x     | ortho/meta/1,2          | a   | "ortho"/"meta"/"1,2"    | words
          CIDs  | 123,456/12,34           | 2.5 | "123,456"/"12,34"       |
          x     | 007/1E10/1,2,3/2.7.11.1 | 2,5 | "007"/"1E10"/"1,2,3"/"2.7.11.1" |
          """)
  void aColumnAndItsNeighbourDecide(
      String name, String cells, String neighbour, String stored, String remark)
      throws IOException {
    String table = "smiles\t" + name + "\tother\n";
    String sd = "";
    for (String cell : cells.split("/", -1)) {
      table += "CCO\t" + cell + "\t" + neighbour + "\n";
      sd +=
          SdReaderTest.METHANOL
              + "> <"
              + name
              + ">\n"
              + cell
              + "\n\n> <other>\n"
              + neighbour
              + "\n\n$$$$\n";
    }
    for (List<Entry> entries : List.of(read(table), read(sd))) {
      assertThat(
              values(entries, name)
                  .map(value -> value instanceof String ? "\"" + value + "\"" : value.toString())
                  .collect(Collectors.joining("/")))
          .isEqualTo(stored);
      assertThat(remarks(entries))
          .hasSize(remark == null ? 0 : 1)
          .allSatisfy(text -> assertThat(text).contains("'" + name + "'", remark));
    }
  }

  @Test
  void aLateRowDecidesForTheFirst() throws IOException {
    List<Entry> entries = read("smiles;x\n" + "C;1.250\n".repeat(20_000) + "C;0,5\n");

    assertThat(values(entries, "x").distinct()).containsExactly(1250L, 0.5);
    assertThat(remarks(entries)).isEmpty();
  }

  @Test
  void aLateListShowsThatPairsAreListsButNotThatFractionsAre() throws IOException {
    String pairs = "smiles;x\n" + "C;1,2\n".repeat(500) + "C;1,2,3\n";

    assertThat(values(read(pairs), "x").distinct()).containsExactly("1,2", "1,2,3");
    assertThat(values(read(pairs + "C;0,05\n"), "x").distinct())
        .containsExactly(1.2, "1,2,3", 0.05);
  }

  @Test
  void roundValuesBetweenSemicolonsMayBeThousands() throws IOException {
    String round = "smiles;x\nC;1.250\nC;12.500\n";

    assertThat(values(read(round), "x")).containsExactly("1.250", "12.500");
    assertThat(values(read(round + "C;5.123\n"), "x")).containsExactly(1.25, 12.5, 5.123);
  }

  @Test
  void aRowBeyondWhatIsReadAheadNamesTheRecordsToCheck() throws IOException {
    String row = "C;1.251;" + "w".repeat(100_000) + "\n";
    List<Entry> entries = read("smiles;x;note\n" + row.repeat(200) + "C;0,5;w\n");

    assertThat(remarks(entries)).singleElement().asString().contains("'x' up to line 201");
  }

  private static Stream<Object> values(List<Entry> entries, String name) {
    return entries.stream().map(entry -> ((Entry.Structure) entry).fields().get(name));
  }

  private static List<String> remarks(List<Entry> entries) {
    return entries.stream()
        .flatMap(entry -> ((Entry.Structure) entry).notes().remarks().stream())
        .toList();
  }
}
