package org.struclus.it.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;
import static org.struclus.it.search.SearchOracle.SHARED;
import static org.struclus.it.search.SearchOracle.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** What the three calls answer on a store that does not change. */
class SearchCallsTest {
  private static final Map<String, Object> DRUGS = Map.of("dataset", "drugs");
  private static final String CAGE = "C12C3C4C5C1C1C6C2C2C3C3C4C4C5C1C1C6C2C3C41";
  private static final String HOPELESS = "C.C.C.C.C.C.C.C.C.C.C.[$(*#*)]";

  @BeforeAll
  static void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    StoredFamilies.storeGraphs("paths");
    SHARED.store("small", 0, 18);
    rows(
        """
        UNWIND [['cage', $cage], ['broken', 'C1CC'], ['blank', null], ['alkyne', 'C#CC#CC#CC#CC#CC#C']] AS m
        CREATE (:Molecule {dataset: 'odd', id: m[0], smiles: m[1]})
        """,
        Map.of("cage", CAGE));
    rows("CALL struclus.cluster({dataset: 'drugs'})");
    rows("CALL struclus.hierarchy('default')");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "C1=CC=CC=C1S c1ccccc1S",
        "O=C1CCN1 O=C1CCN1",
        "[CX3](=O)[OX2H] [CX3](=O)[OX2H]",
        "[$([NH2]c),Br].S [$([NH2]c),Br].S",
        "[R2][F,Cl,#7] [R2][F,Cl,#7]"
      })
  void theProcedureAndTheFunctionFindWhatCdkFinds(String query, String smarts) {
    List<Object> expected = SHARED.expected(smarts, "drugs");
    String tested =
        """
        MATCH (m:Molecule {dataset: 'drugs'})
        WITH m, struclus.contains(m, $query) AS byNode, struclus.contains(m.smiles, $query) AS byText
        WHERE byNode OR byText
        RETURN CASE WHEN byNode AND byText THEN m.id END AS id ORDER BY toInteger(id)
        """;

    assertThat(SHARED.found(query, DRUGS)).isNotEmpty().isEqualTo(expected);
    assertThat(SHARED.found(query, Map.of("dataset", "drugs", "source", "atoms")))
        .isEqualTo(expected);
    assertThat(SHARED.found(query, Map.of("dataset", "drugs", "limit", 3)))
        .isEqualTo(expected.subList(0, 3));
    assertThat(column(rows(tested, Map.of("query", query)), "id")).isEqualTo(expected);
  }

  @Test
  void theSyntaxDecidesWhatTextMeans() {
    String kekule = "C1=CC=CC=C1";

    assertThat(SHARED.found(kekule, Map.of("dataset", "drugs", "syntax", "smiles"))).hasSize(20);
    assertThat(SHARED.found(kekule, Map.of("dataset", "drugs", "syntax", "smarts"))).isEmpty();
  }

  @Test
  void aRepresentativeAndACoreFindTheirMembers() {
    List<Map<String, Object>> cores =
        rows(
            """
            MATCH (core) WHERE core:Representative OR core:Core
            CALL struclus.search.substructure(core, {dataset: 'drugs'}) YIELD node
            WITH core, collect(node.id) AS found
            RETURN labels(core)[0] AS kind, found,
              COLLECT { MATCH (m:Molecule {dataset: 'drugs'}) WHERE struclus.contains(m, core) RETURN m.id } AS tested,
              COLLECT { MATCH (core)-[:HAS_CORE*0..]->()<-[:IN_CORE]-(m) RETURN m.id } +
              COLLECT { MATCH (core)<-[has:HAS_REPRESENTATIVE]-()<-[:IN_CLUSTER {rank: has.rank}]-(m) RETURN m.id } AS members
            """);

    assertThat(column(cores, "kind"))
        .contains("Core", "Representative")
        .hasSize((int) Harness.count("MATCH (n:Core|Representative) RETURN count(n)"));
    for (Map<String, Object> core : cores) {
      assertThat(new ArrayList<Object>((List<?>) core.get("found")))
          .hasSizeLessThan((int) StoredFamilies.MOLECULES)
          .containsAll((List<?>) core.get("members"))
          .containsExactlyInAnyOrderElementsOf((List<?>) core.get("tested"));
    }
  }

  @Test
  void theMostSimilarAreTheHeadOfTheWholeRanking() {
    List<Map<String, Object>> all =
        SHARED.rows("similar", "CCO", Map.of("dataset", "small", "topK", 99));

    assertThat(all)
        .hasSize(18)
        .isSortedAccordingTo(Comparator.comparing(row -> -(Double) row.get("similarity")));
    // Ethanol in two spellings, and then propane and ethylamine, which share three features with
    // it.
    assertThat(column(all, "id")).startsWith("1", "3", "10", "12");
    assertThat(column(all, "similarity")).startsWith(1.0, 1.0, 1.0, 1.0).contains(3 / 9.0, 3 / 7.0);
    assertThat(SHARED.rows("similar", "OCC", Map.of("dataset", "small")))
        .isEqualTo(all.subList(0, 10));
    assertThat(SHARED.rows("similar", "CCO", Map.of("dataset", "small", "minSimilarity", 1)))
        .isEqualTo(all.subList(0, 4));
  }

  @Test
  void whatCouldNotBeSearchedIsToldButIsNoHit() {
    assertThat(SHARED.rows("substructure", HOPELESS, Map.of("dataset", "odd")))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row).containsEntry("id", "alkyne").containsEntry("problem", null);
              assertThat((String) row.get("notice"))
                  .contains("1 undecided and 2 unreadable", "'cage'", "listProblems");
            });
    Map<String, Object> listing = Map.of("dataset", "odd", "listProblems", true);
    List<Map<String, Object>> listed = SHARED.rows("substructure", HOPELESS, listing);
    assertThat(column(listed, "id")).containsExactly("alkyne", "cage", "blank", "broken");
    assertThat(column(listed, "problem").toString())
        .contains("bound on steps", "neither atoms nor");
    assertThat(column(SHARED.rows("similar", CAGE, listing), "id"))
        .containsExactly("cage", "alkyne", "blank", "broken");
    assertThatThrownBy(() -> SHARED.found(HOPELESS.replace("#*", "=*"), Map.of("dataset", "odd")))
        .hasMessageContainingAll("not complete", "undecided", "'cage'");
    assertThat(
            row(
                    """
                MATCH (m:Molecule {id: 'broken'})
                RETURN struclus.contains($cage, $query) AS undecided, struclus.contains(m, 'C') AS unreadable,
                  struclus.contains(null, 'C') AS nothing
                """,
                    Map.of("cage", CAGE, "query", HOPELESS))
                .values())
        .containsOnlyNulls();
  }

  @Test
  void aUsersOwnSchemaIsSearchedAndKeptFresh() {
    rows(
        """
        CREATE (c:Compound {code: 7})<-[:PART_OF]-(a {symbol: 'C'})-[:JOINS {type: 'double'}]->({symbol: 'O'})-[:PART_OF]->(c)
        CREATE (:Compound {code: 8, text: 'CC=O'})
        """);
    Map<String, Object> config =
        Map.of(
            "schema",
            Map.of(
                "nodeLabel", "Compound",
                "idProperty", "code",
                "smilesProperty", "text",
                "hasAtomType", "PART_OF",
                "elementProperty", "symbol",
                "bondType", "JOINS",
                "orderProperty", "type"));

    assertThat(SHARED.found("C=O", config)).containsExactly("7", "8");
    rows("MATCH ()-[bond:JOINS]->() SET bond.type = 'single'");
    assertThat(SHARED.found("C=O", config)).containsExactly("8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CALL struclus.search.substructure('CC[N+C') | near character
          CALL struclus.search.substructure(null) | not null
          CALL struclus.search.substructure(5) | a :Core, not 5
          CALL struclus.search.substructure('C', {limt: 1}) | limit
          CALL struclus.search.substructure('C', {dataset: 'drug'}) | drugs
          CALL struclus.search.substructure('C', {dataset: 'paths'}) | holds plain graphs, and only
          CALL struclus.search.substructure('C', {schema: 'graph'}) | only molecules
          CALL struclus.search.substructure('C', {schema: {nodeLabel: 'Molecul'}}) | Molecule
          CALL struclus.search.substructure('C', {schema: {smilesProperty: 'smile'}}) | smiles
          CALL struclus.search.similar('C1CC') | ring
          CALL struclus.search.similar('C', {minSimilarity: 70}) | from 0 to 1
          MATCH (g:Graph) RETURN struclus.contains(g, 'C') | Plain graphs
          MATCH (m:Molecule) RETURN struclus.contains('C', m) | pass its SMILES
          """)
  void badInputIsRefusedWithItsReason(String call, String reason) {
    assertThatThrownBy(() -> rows(call)).hasMessageContaining(reason);
  }
}
