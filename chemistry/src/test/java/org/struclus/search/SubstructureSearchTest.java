package org.struclus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.search.SearchedMolecules.ALL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smarts.SmartsPattern;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.SampleMolecules;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.Standardization;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.search.MoleculeQuery.Syntax;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.molecule.IndexedMolecule;
import org.struclus.work.Workers;

class SubstructureSearchTest {
  private static final MoleculeIndex INDEX = MoleculeIndex.of(ALL);
  private static final List<IAtomContainer> CONTAINERS =
      ALL.stream().map(Smiles::toContainer).toList();
  private static final String CAGE = "C12C3C4C5C1C1C6C2C2C3C3C4C4C5C1C1C6C2C3C41";
  private static final String HOPELESS = "C.C.C.C.C.C.C.C.C.C.C.[$(*#*)]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c1ccccc1",
        "cc",
        "c-c",
        "c-@c",
        "C!@C",
        "[#6]~[#8]",
        "[#6]-,=[#7]",
        "C=,:*",
        "[N,O;!H0]",
        "[!#6;!#1]~[!#6]",
        "[N+]",
        "[O-]",
        "[+0;n]",
        "[CH3]",
        "[CX4H2]",
        "[D3]",
        "[N;h]",
        "[Sv6]",
        "[x3]",
        "[R0]C#N",
        "[r3]",
        "[s,O;r5]",
        "[cR2]",
        "[13C]",
        "[2H]",
        "[!C;!c]a",
        "[$(C=O)]N",
        "[N;!$(NC=O);!$(N#*)]",
        "[$([#6][$(O[$(C=O)])])]",
        "[$(c1ccccc1),$(C#N)]C",
        "[$(*~*~*~[F,Cl,Br])]=O",
        "N.O",
        "N.N.N",
        "(N).(O)",
        "(N.O)",
        "(O).(O)",
        "*1**1",
        "C1CCC2(CC1)CCOC2",
        "[Na+].[O-]C=O",
        "[C,c;H0,H1;R]"
      })
  void findsWhatCdkFinds(String smarts) {
    SmartsPattern cdk = SmartsPattern.create(smarts);
    List<Integer> expected = where(i -> cdk.matches(CONTAINERS.get(i)));

    assertThat(expected).isNotEmpty().hasSizeLessThan(ALL.size());
    assertThat(INDEX.substructure(MoleculeQuery.parse(smarts, Syntax.SMARTS)))
        .isEqualTo(new MoleculeIndex.Matches(expected, List.of()));
  }

  @Test
  void theScreenRejectsNoMatch() {
    Random random = new Random(1);
    List<IndexedMolecule> molecules = ALL.stream().map(IndexedMolecule::of).toList();
    List<String> bonds = List.of("~", "", "-,:", "!#");
    List<String> atoms = List.of("*", "[C,c]", "[!O]", "[C]", "[c]", "[$([#6]~*)]", "[#6;!H3]");
    int hits = 0;
    for (int trial = 0; trial < 400; trial++) {
      Substructure part = part(Preparation.DEFAULT, random);
      String smarts =
          part.smarts()
              .replaceFirst(
                  random.nextBoolean() ? "-!?@" : ":", bonds.get(random.nextInt(bonds.size())))
              .replaceFirst("\\[#6]", atoms.get(random.nextInt(atoms.size())).replace("$", "\\$"));
      for (MoleculeQuery query :
          List.of(
              MoleculeQuery.parse(smarts, Syntax.SMARTS),
              MoleculeQuery.parse(part.smiles(), Syntax.AUTO))) {
        QuerySearch unscreened = query.search(() -> {});
        List<Integer> expected = where(i -> unscreened.in(molecules.get(i)) == Verdict.MATCH);
        assertThat(INDEX.substructure(query).positions()).as(smarts).isEqualTo(expected);
        hits += expected.isEmpty() ? 0 : 1;
      }
    }
    assertThat(hits).isGreaterThan(400);
  }

  @Test
  void aCoreIsSoughtInThePreparedMolecules() {
    Random random = new Random(2);
    List<String> smiles = new ArrayList<>(ALL.subList(0, 60));
    smiles.addAll(List.of("Oc1ccccn1", "CC(O)=CC(C)=O", "CN(=O)=O", "C[S+](C)[O-]", "CC(=O)O[Na]"));
    MoleculeIndex index = MoleculeIndex.of(smiles);
    for (Preparer preparer :
        List.of(
            Preparation.DEFAULT, Standardization.DEFAULT, new Standardization(true, true, true))) {
      List<LabelledGraph> graphs =
          smiles.stream().map(it -> preparer.graph(it).withRingMarks(true)).toList();
      for (LabelledGraph graph : graphs) {
        Pattern core =
            Pattern.of(graph.vertexCount() < 9 ? graph : SampleMolecules.fragment(graph, random));

        assertThat(
                index
                    .substructure(MoleculeQuery.of(new Substructure(core.graph(), true), preparer))
                    .positions())
            .isEqualTo(
                IntStream.range(0, smiles.size())
                    .filter(i -> new Matcher().contains(graphs.get(i), core))
                    .boxed()
                    .toList());
      }
    }
  }

  @Test
  void aMoleculeIsFoundHoweverEitherIsSpelled() throws CDKException {
    Random random = new Random(3);
    for (String smiles : SampleMolecules.MOLECULES) {
      MoleculeQuery query =
          MoleculeQuery.parse(SampleMolecules.respell(smiles, random), Syntax.SMILES);

      assertThat(query.in(SampleMolecules.respell(smiles, random)))
          .as(smiles)
          .isEqualTo(Verdict.MATCH);
      assertThat(query.in(Smiles.parse(smiles))).as(smiles).isEqualTo(Verdict.MATCH);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "C1=CC=CC=C1, AUTO, Cc1ccccc1, MATCH",
    "C1=CC=CC=C1, SMARTS, Cc1ccccc1, NO_MATCH",
    "CO, AUTO, Oc1ccccc1, MATCH",
    "CO, SMARTS, Oc1ccccc1, NO_MATCH",
    "C=C, AUTO, c1ccccc1, NO_MATCH",
    "CN, AUTO, C[NH3+], MATCH",
    "C[NH3+], AUTO, CN, NO_MATCH",
    "[13CH4], AUTO, CC, NO_MATCH",
    "CN(=O)=O, AUTO, C[N+](=O)[O-], MATCH",
    "[N+][O-], SMARTS, CN(=O)=O, MATCH",
    "C[C@H](N)O, AUTO, C[C@@H](N)O, MATCH",
    "F/C=C/F, SMARTS, F/C=C\\F, MATCH",
    "[C@@H](F)(Cl)Br, SMARTS, [C@H](F)(Cl)Br, MATCH",
    "[Cl-], AUTO, C[NH3+].[Cl-], MATCH",
    "*c1ccccc1, AUTO, c1ccccc1, NO_MATCH",
    "[#7], AUTO, c1ccncc1, MATCH",
    "cN, AUTO, Nc1ccccc1, MATCH",
    "[CR3], SMARTS, C12C3C4C1C5C2C3C45, MATCH",
    "[CR2], SMARTS, C12C3C4C1C5C2C3C45, NO_MATCH",
    "[r5], SMARTS, O=c1ccn(C2CC2)cc1, NO_MATCH",
    "[r5]:[r6], SMARTS, c1ccc2[nH]ccc2c1, MATCH",
    "[C^1], SMARTS, CC#N, MATCH",
    "[C^2], SMARTS, CC#N, NO_MATCH",
    "[CH3], SMARTS, [2H]C([2H])([2H])O, MATCH"
  })
  void readsQueriesAsChemistsExpect(String query, Syntax syntax, String smiles, Verdict verdict) {
    assertThat(MoleculeQuery.parse(query, syntax).in(smiles)).isEqualTo(verdict);
  }

  @Test
  void readsAMolblock() {
    String molblock =
        """

          test

          2  1  0  0  0  0  0  0  0  0999 V2000
            0.0000    0.0000    0.0000 C   0  0
            1.5000    0.0000    0.0000 Br  0  0
          1  2  1  0
        M  END
        """;

    assertThat(INDEX.substructure(MoleculeQuery.parse(molblock, Syntax.AUTO)).positions())
        .isEqualTo(where(i -> ALL.get(i).contains("Br")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CC(=O)[N;Q]C | AUTO | near character",
        "CC(=O)N)C | SMILES | near character",
        "C[C,N] | SMILES | It may be SMARTS",
        "C1CC | SMARTS | not valid SMARTS",
        "CC>>CO | AUTO | is a reaction",
        "' ' | AUTO | is empty"
      })
  void saysWhatIsWrongWithAQuery(String query, Syntax syntax, String message) {
    assertThatThrownBy(() -> MoleculeQuery.parse(query, syntax))
        .isInstanceOf(StructureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDeeplyNestedQueryIsRefused() {
    String nested = "[$(".repeat(3_000) + "C" + ")]".repeat(3_000);

    assertThatThrownBy(() -> MoleculeQuery.parse(nested, Syntax.SMARTS))
        .isInstanceOf(StructureException.class);
  }

  @Test
  void aHopelessSearchIsBoundedAndCanBeCancelled() {
    MoleculeIndex index = MoleculeIndex.of(List.of("CC", CAGE, "C#CCCCCCCCCCC", CAGE, CAGE));
    MoleculeQuery query = MoleculeQuery.parse(HOPELESS, Syntax.SMARTS);
    AtomicInteger checks = new AtomicInteger();
    QuerySearch search =
        query.search(
            () -> {
              if (checks.incrementAndGet() > 1) {
                throw new CancellationException();
              }
            });

    assertThat(index.substructure(query).undecided()).contains(1, 3, 4).doesNotContain(0);
    assertThat(search.in(IndexedMolecule.of(CAGE))).isEqualTo(Verdict.UNDECIDED);
    assertThatThrownBy(() -> search.in(IndexedMolecule.of(CAGE)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void blocksThreadsAndLimitsChangeNothing() {
    List<String> smiles =
        Collections.nCopies(6_000, List.of("CCO", "CCN", "CCS")).stream()
            .flatMap(List::stream)
            .toList();
    List<Integer> amines = IntStream.range(0, 6_000).mapToObj(i -> 3 * i + 1).toList();
    MoleculeQuery query = MoleculeQuery.parse("CN", Syntax.AUTO);
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      Workers workers = new Workers(pool, 2, () -> {});
      MoleculeIndex index = MoleculeIndex.of(smiles, workers);

      for (int limit : List.of(0, 5, 3_000, 5_999, Integer.MAX_VALUE)) {
        assertThat(index.substructure(query, limit, workers).positions())
            .isEqualTo(amines.subList(0, Math.min(limit, amines.size())));
      }
      assertThat(index.similar("NCC", 6_000, 0))
          .map(MoleculeIndex.Neighbour::position)
          .isEqualTo(amines);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aBadMoleculeIsNamed() {
    assertThatThrownBy(() -> MoleculeIndex.of(List.of("C", "C1CC")))
        .hasMessageContainingAll("position 1", "'C1CC'");
  }

  private static Substructure part(Preparer preparer, Random random) {
    LabelledGraph graph =
        preparer.graph(ALL.get(random.nextInt(random.nextBoolean() ? 30 : ALL.size())));
    return new Substructure(SampleMolecules.fragment(graph.withRingMarks(true), random), true);
  }

  private static List<Integer> where(IntPredicate test) {
    return IntStream.range(0, ALL.size()).filter(test).boxed().toList();
  }
}
