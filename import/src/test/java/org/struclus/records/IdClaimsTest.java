package org.struclus.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.struclus.files.Entry;
import org.struclus.files.PlainGraph;
import org.struclus.records.RecordOutcome.Fate;
import org.struclus.schema.RecordIds;

class IdClaimsTest {
  private static final Entry.Place PLACE = new Entry.Place(1, 1);
  private static final int BITS = 8;
  private static final int ISOMERS = 128;
  // The counted ids, the place where former ids would start, and the hashed id.
  private static final int LOOK_UPS = 11;

  /** Chains that differ in one choice at each of their positions. */
  enum Isomers {
    SEQUENCE("NCC(=O)NC(C)C(=O)", "NC(C)C(=O)NCC(=O)"),
    CENTRES("N[C@H](C)C(=O)", "N[C@@H](C)C(=O)"),
    DOUBLE_BONDS("C/C=C/C", "C/C=C\\C"),
    RINGS("C[C@H]1CC[C@H](CC1)", "C[C@H]1CC[C@@H](CC1)"),
    ISOTOPES("C", "[13CH2]"),
    PLAIN_GRAPHS("ab", "ba");

    final String zero;
    final String one;

    Isomers(String zero, String one) {
      this.zero = zero;
      this.one = one;
    }

    ParsedRecord number(int number, boolean respelled) {
      StringBuilder chain = new StringBuilder();
      for (int bit = 0; bit < BITS; bit++) {
        chain.append((number >> bit & 1) == 0 ? zero : one);
      }
      return this == PLAIN_GRAPHS
          ? path(chain.insert(0, 's'), respelled)
          : molecule((respelled ? "[H]O" : "O") + chain + "S");
    }
  }

  private final List<String> ids = new ArrayList<>();
  private final RecordStore stored = new MemoryStore((id, record) -> ids.add(id));
  private int lookUps;
  private final RecordStore counting =
      new RecordStore() {
        @Override
        public @Nullable RecordStructure find(String id) {
          lookUps++;
          return stored.find(id);
        }

        @Override
        public void add(String id, ParsedRecord record) {
          stored.add(id, record);
        }

        @Override
        public Map<String, Object> properties(String id) {
          return stored.properties(id);
        }

        @Override
        public void update(String id, Map<String, @Nullable Object> changes) {
          stored.update(id, changes);
        }
      };

  @ParameterizedTest
  @EnumSource
  void isomersUnderOneIdCostAFixedNumberOfLookUpsEach(Isomers kind) {
    assertThat(offerAll(kind, false)).containsOnly(Fate.IMPORTED);
    assertThat(offerAll(kind, true)).containsOnly(Fate.DUPLICATE);

    assertThat(ids).hasSize(ISOMERS).doesNotHaveDuplicates().startsWith("x", "x#2");
    assertThat(ids.subList(9, ISOMERS)).allMatch(id -> id.matches("x#[0-9a-f]{8}"));
    assertThat(lookUps).isLessThanOrEqualTo(2 * LOOK_UPS * ISOMERS);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEQUENCE", "PLAIN_GRAPHS"})
  void whatIsStoredUnderFormerIdsIsFoundThereAndReadOnce(Isomers kind) {
    storeUnderFormerIds(kind, ISOMERS / 2);

    List<Fate> fates = offerAll(kind, true);

    assertThat(fates.subList(0, ISOMERS / 2)).containsOnly(Fate.DUPLICATE);
    assertThat(fates.subList(ISOMERS / 2, ISOMERS)).containsOnly(Fate.IMPORTED);
    assertThat(lookUps).isLessThanOrEqualTo((LOOK_UPS + 2) * ISOMERS);
  }

  @Test
  void storedSuffixesStay() {
    storeUnderFormerIds(Isomers.CENTRES, 11);
    new IdClaims().offer(Isomers.CENTRES.number(11, false), stored);
    new IdClaims().offer(Isomers.PLAIN_GRAPHS.number(0, false), stored);

    assertThat(ids.subList(8, ids.size()))
        .containsExactly("x#9", "x#fbfbbbb7", "x#fbfbbbb8", "x#3e6a5b0e", "x#c4a49107");
  }

  @Test
  void aRacemateIsNotItsEnantiomerUnderACountedSuffix() {
    IdClaims claims = new IdClaims();

    assertThat(List.of("C", "C[C@H](N)O", "C[C@H](N)O |&1:1|", "C[C@@H](N)O |&1:1|"))
        .extracting(smiles -> claims.offer(molecule(smiles), stored).fate())
        .containsExactly(Fate.IMPORTED, Fate.IMPORTED, Fate.IMPORTED, Fate.DUPLICATE);
  }

  @Test
  void aFamilyHoldsTheIdsThatCanCompeteAndNoOthers() {
    assertThat(List.of("a#b", "a#b#2", "a#b#9#2", "a#b#00c0ffee#3"))
        .extracting(RecordIds::family)
        .containsOnly("a#b");
    assertThat(List.of("lot#1", "lot#100", "lot#", "#2", "a#2x"))
        .allMatch(id -> RecordIds.family(id).equals(id))
        .allMatch(id -> RecordIds.family(RecordIds.hashed(id, -1)).equals(id));
  }

  private List<Fate> offerAll(Isomers kind, boolean respelled) {
    IdClaims claims = new IdClaims();
    return IntStream.range(0, ISOMERS)
        .mapToObj(number -> claims.offer(kind.number(number, respelled), counting).fate())
        .toList();
  }

  private void storeUnderFormerIds(Isomers kind, int count) {
    for (int number = 0; number < count; number++) {
      ParsedRecord record = kind.number(number, false);
      String id = "x";
      for (int attempt = 2; stored.find(id) != null; attempt++) {
        id = attempt <= 9 ? "x#" + attempt : "x#%08x".formatted((int) record.roughHash() + attempt);
      }
      stored.add(id, record);
    }
  }

  private static ParsedRecord molecule(String smiles) {
    return (ParsedRecord) RecordParser.parse(new Entry.Structure(PLACE, "x", "", smiles, Map.of()));
  }

  private static ParsedRecord path(CharSequence labels, boolean reversed) {
    List<String> vertices = new ArrayList<>(labels.chars().mapToObj(Character::toString).toList());
    if (reversed) {
      Collections.reverse(vertices);
    }
    List<PlainGraph.Edge> edges =
        IntStream.range(1, vertices.size())
            .mapToObj(v -> new PlainGraph.Edge(v - 1, v, "-"))
            .toList();
    return new ParsedGraph(PLACE, "x", new PlainGraph(vertices, edges), Map.of());
  }
}
