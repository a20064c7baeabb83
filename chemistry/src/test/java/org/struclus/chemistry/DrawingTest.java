package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Picture.Line;
import org.struclus.graph.LabelledGraph;

class DrawingTest {
  @ParameterizedTest
  @CsvSource({
    "CC(=O)Oc1ccccc1C(=O)O, 18",
    "CC#N, 4",
    "[H]C([H])([H])O[H], 1",
    "C12C3C4C1C5C2C3C45, 12",
    "[Na+].[Cl-], 0"
  })
  void drawsALineForEachUnitOfBondOrder(String smiles, int lines) {
    assertThat(Picture.of(Drawing.of(smiles)).solid()).hasSize(lines);
    assertThat(Picture.of(Drawing.of(Smiles.parse(smiles))).solid()).hasSize(lines);
  }

  @ParameterizedTest
  @CsvSource({
    "C, CH4",
    "O, H2 O",
    "[NH4+], NH4+",
    "[13CH4], 13 CH4",
    "[Ca+2].[O-2], Ca2+ O2−",
    "C[C](C)C, C",
    "CC=C=CC, C",
    "*C1CC1, *",
    "'*C1CC1 |$R1$|', R1",
    "'*C1CC1 |$<script>$| <b>', *"
  })
  void labelsWhatLinesCannotShow(String smiles, String labels) {
    assertThat(Picture.of(Drawing.of(smiles)).texts()).containsExactly(labels.split(" "));
  }

  @Test
  void drawsMirrorImagesWithOppositeWedges() {
    Picture first = Picture.of(Drawing.of("C[C@H](N)C(=O)O"));
    Picture second = Picture.of(Drawing.of("C[C@@H](N)C(=O)O"));
    assertThat(List.of(first.wedgeSides().size(), second.wedgeSides().size()))
        .containsExactlyInAnyOrder(0, 3);
    assertThat(first.solid().size()).isNotEqualTo(second.solid().size());
  }

  @Test
  void aHighlightKeepsTheGeometryOfADoubleBond() {
    Substructure core = whole("CCC=CCC");
    assertThat(span(highlighted("CC/C=C\\CC", core).highlighted()))
        .isLessThan(span(highlighted("CC/C=C/CC", core).highlighted()) - 20);
  }

  @Test
  void aMoleculeFlippedOntoItsCoreKeepsItsHand() {
    // Seen from the wedge's side, N, O and S run one way round in all drawings of one enantiomer.
    List<Boolean> hands = new ArrayList<>();
    for (String core : List.of("NC(O)S", "OC(N)S", "SC(O)N", "NC(S)O")) {
      for (boolean flipped : List.of(false, true)) {
        PatternSketch pattern = new PatternSketch(whole(core).graph());
        assertThat(Layout.place(pattern.sketch().structure())).isTrue();
        pattern.sketch().structure().atoms().forEach(a -> a.getPoint2d().y *= flipped ? -1 : 1);
        // At twice its size the core cannot be pinned, so a free layout has to be turned onto it.
        pattern.sketch().structure().atoms().forEach(a -> a.getPoint2d().scale(2));
        String smiles = "N[C@H](O)S";
        var aligned =
            new Alignment(
                    () -> Smiles.toContainer(smiles),
                    pattern,
                    whole(core).placeIn(Preparation.DEFAULT.graph(smiles)))
                .layOut();
        Spot n = Spot.of(aligned.getAtom(0));
        double turn =
            n.towards(Spot.of(aligned.getAtom(2)))
                .normal()
                .dot(n.towards(Spot.of(aligned.getAtom(3))));
        boolean up = !Picture.of(SvgWriter.write(new Sketch(aligned))).wedgeSides().isEmpty();
        hands.add(up == (turn > 0));
      }
    }
    assertThat(hands).containsOnly(hands.get(0));
  }

  @Test
  void aPatternShowsOnlyTheHydrogensThatItAsksFor() {
    assertThat(Picture.of(Drawing.of(whole("CC(=O)O"))).texts()).containsExactly("O", "O");
    Substructure withHydrogens = new Substructure(new Preparation(false, true).graph("CO"), false);
    assertThat(String.join("", Picture.of(Drawing.of(withHydrogens)).texts()).chars())
        .containsExactlyInAnyOrderElementsOf("CH3OH".chars().boxed().toList());
  }

  @Test
  void partOfAnAromaticRingCurlsAndHasNoDoubleBonds() {
    List<Substructure.Atom> atoms =
        Stream.generate(() -> new Substructure.Atom("C", true)).limit(5).toList();
    List<Substructure.Bond> bonds =
        Stream.of(0, 1, 2, 3).map(i -> new Substructure.Bond(i, i + 1, 0, true, true)).toList();
    Picture picture = Picture.of(Drawing.of(Substructure.of(atoms, bonds, true)));
    assertThat(picture.solid()).hasSize(4);
    assertThat(picture.dashed()).hasSize(4);
    assertThat(span(picture.solid())).isBetween(195.0, 205.0);
  }

  @Test
  void wholeAromaticRingsHaveAKekuleForm() {
    Picture picture = Picture.of(Drawing.of(whole("c1ccc2[nH]ccc2c1")));
    assertThat(picture.solid()).hasSize(14);
    assertThat(picture.dashed()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc12",
        "Cl.Clc1ccccc1C1=NC(O)C(=O)Nc2ccc(Cl)cc12",
        "CCN(CC)CCN1C(=O)CN=C(c2ccccc2F)c2cc(Cl)ccc12.OS(=O)(=O)c1ccc(C)cc1"
      })
  void theCoreLiesAsInItsOwnDrawing(String smiles) {
    Substructure core = whole("O=C1CN=C(c2ccccc2)c2ccccc2N1");
    List<Line> bands = highlighted(smiles, core).highlighted();
    assertThat(bands).hasSize(core.graph().edgeCount());
    PatternSketch own = new PatternSketch(core.graph());
    Layout.place(own.sketch().structure());
    assertThat(own.sketch().structure().atoms())
        .allMatch(atom -> ends(bands).anyMatch(end -> end.distance(Spot.of(atom)) < 2));
  }

  @Test
  void highlightsEachBondOfAnyPiece() {
    Random random = new Random(1);
    for (Preparation preparation : List.of(Preparation.DEFAULT, new Preparation(true, true))) {
      for (String smiles : Samples.MOLECULES) {
        for (boolean marks : List.of(true, false, true)) {
          LabelledGraph piece =
              Samples.fragment(preparation.graph(smiles).withRingMarks(marks), random);
          Substructure core = new Substructure(piece, marks);
          long heavy = core.atoms().stream().filter(atom -> !atom.element().equals("H")).count();
          assertThat(Picture.of(Drawing.of(core)).texts()).noneMatch(t -> t.contains("atoms"));
          assertThat(
                  Picture.of(Drawing.highlighted(Smiles.parse(smiles), preparation, core))
                      .highlighted())
              .as("%s in %s", core.smarts(), smiles)
              .hasSize(heavy == 0 ? 0 : (int) (piece.edgeCount() - (piece.vertexCount() - heavy)));
        }
      }
    }
  }

  @Test
  void isPlainWithoutAMatchAndIgnoresTheSmilesOfAnotherStructure() {
    Molecule ethanol = Smiles.parse("CCO");
    assertThat(Drawing.highlighted(ethanol, Preparation.DEFAULT, whole("CN")))
        .isEqualTo(Drawing.of(ethanol));
    for (String other : List.of("CCN", "CCCO", "C(")) {
      assertThat(Drawing.highlighted(ethanol, other, Preparation.DEFAULT, whole("CO")))
          .isEqualTo(Drawing.highlighted(ethanol, Preparation.DEFAULT, whole("CO")));
    }
  }

  @Test
  void drawingsAreSmallAndCanShareAPage() {
    for (String smiles : Samples.MOLECULES) {
      String svg = Drawing.of(smiles);
      assertThat(svg).startsWith("<svg ").hasSizeLessThan(2_000).doesNotContain(" id=", "style");
      assertThat(svg).isEqualTo(Drawing.of(smiles));
      Picture picture = Picture.of(svg);
      String[] box = picture.root().getAttribute("viewBox").split(" ", -1);
      double[] view = Stream.of(box).mapToDouble(Double::parseDouble).toArray();
      assertThat(ends(picture.solid()))
          .allMatch(end -> end.x() > view[0] && end.x() < view[0] + view[2])
          .allMatch(end -> end.y() > view[1] && end.y() < view[1] + view[3]);
    }
  }

  @Test
  void aHugeStructureGivesANote() {
    String chain = "C".repeat(251);
    assertThat(
            List.of(
                Picture.of(Drawing.of(chain)),
                Picture.of(Drawing.of(whole(chain))),
                highlighted(chain, whole("CC"))))
        .allMatch(picture -> picture.texts().equals(List.of("251 atoms: too large to draw")));
    assertThat(Picture.of(Drawing.of(chain.substring(1))).solid()).hasSize(249);
  }

  @Test
  void refusesWhatIsNoSmiles() {
    assertThatThrownBy(() -> Drawing.of("C1CC"))
        .isInstanceOf(StructureException.class)
        .hasMessageContaining("'C1CC' is not a valid SMILES");
  }

  private static Substructure whole(String smiles) {
    return new Substructure(Preparation.DEFAULT.graph(smiles), false);
  }

  private static Picture highlighted(String smiles, Substructure core) {
    return Picture.of(Drawing.highlighted(Smiles.parse(smiles), smiles, Preparation.DEFAULT, core));
  }

  private static Stream<Spot> ends(List<Line> lines) {
    return lines.stream().flatMap(line -> Stream.of(line.from(), line.to()));
  }

  private static double span(List<Line> lines) {
    return ends(lines).flatMapToDouble(a -> ends(lines).mapToDouble(a::distance)).max().orElse(0);
  }
}
