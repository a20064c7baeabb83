package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.stereo.StereoElementFactory;
import org.struclus.chemistry.ParsedDrawing.Line;
import org.struclus.chemistry.draw.AtomLayout;
import org.struclus.chemistry.draw.CoreAlignment;
import org.struclus.chemistry.draw.PatternSketch;
import org.struclus.chemistry.draw.Point;
import org.struclus.chemistry.draw.Sketch;
import org.struclus.chemistry.draw.SvgWriter;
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
    assertThat(ParsedDrawing.of(Drawing.of(smiles)).solid()).hasSize(lines);
    assertThat(ParsedDrawing.of(Drawing.of(Smiles.parse(smiles))).solid()).hasSize(lines);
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
    assertThat(ParsedDrawing.of(Drawing.of(smiles)).texts()).containsExactly(labels.split(" "));
  }

  @Test
  void drawsMirrorImagesWithOppositeWedges() {
    ParsedDrawing first = ParsedDrawing.of(Drawing.of("C[C@H](N)C(=O)O"));
    ParsedDrawing second = ParsedDrawing.of(Drawing.of("C[C@@H](N)C(=O)O"));
    assertThat(List.of(first.wedgeSides().size(), second.wedgeSides().size()))
        .containsExactlyInAnyOrder(0, 3);
    assertThat(first.solid().size()).isNotEqualTo(second.solid().size());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDoubleBondThatLiesAsTheOtherIsomerIsCrossed(boolean otherIsomer) {
    IAtomContainer butene = Smiles.toContainer("C/C=C/C");
    AtomLayout.place(butene);
    if (otherIsomer) {
      butene.stereoElements().forEach(stereo -> stereo.setConfigOrder(stereo.getConfigOrder() ^ 3));
    }
    List<Line2D> lines =
        ParsedDrawing.of(SvgWriter.write(new Sketch(butene))).solid().stream()
            .<Line2D>map(
                it -> new Line2D.Double(it.from().x(), it.from().y(), it.to().x(), it.to().y()))
            .toList();
    assertThat(lines.get(1).intersectsLine(lines.get(2))).isEqualTo(otherIsomer);
  }

  @Test
  void aHighlightKeepsTheGeometryOfADoubleBond() {
    Substructure core = whole("CCC=CCC");
    assertThat(span(highlighted("CC/C=C\\CC", core).highlighted()))
        .isLessThan(span(highlighted("CC/C=C/CC", core).highlighted()) - 20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C[C@]12CC[C@H]3[C@@H](CCC4=CC(=O)CC[C@]34C)[C@@H]1CC[C@@H]2O",
        "CC1(C)S[C@@H]2[C@H](NC(=O)[C@H](N)c3ccccc3)C(=O)N2[C@H]1C(=O)O",
        "CCCCC[C@H](O)/C=C/[C@H]1[C@H](O)CC(=O)[C@@H]1C/C=C\\CCCC(=O)O",
        "C[C@H]1CCCC(=O)CCC/C=C/c2cc(O)cc(O)c2C(=O)O1"
      })
  void cdkReadsTheSameIsomerFromAnAlignedDrawing(String smiles) throws CDKException {
    SmilesGenerator writer = new SmilesGenerator(SmiFlavor.Stereo);
    LabelledGraph graph = Preparation.DEFAULT.graph(smiles).withRingMarks(true);
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Substructure core = new Substructure(SampleMolecules.fragment(graph, random), true);
      PatternSketch own = new PatternSketch(core.graph());
      AtomLayout.place(own.sketch().structure());
      IAtomContainer drawn =
          new CoreAlignment(() -> Smiles.toContainer(smiles), own, core.placeIn(graph)).layOut();
      drawn.setStereoElements(StereoElementFactory.using2DCoordinates(drawn).createAll());
      assertThat(writer.create(drawn))
          .as(core.smarts())
          .isEqualTo(writer.create(Smiles.toContainer(smiles)));
    }
  }

  @Test
  void aPatternShowsOnlyTheHydrogensThatItAsksFor() {
    assertThat(ParsedDrawing.of(Drawing.of(whole("CC(=O)O"))).texts()).containsExactly("O", "O");
    Substructure withHydrogens = new Substructure(new Preparation(false, true).graph("CO"), false);
    assertThat(String.join("", ParsedDrawing.of(Drawing.of(withHydrogens)).texts()).chars())
        .containsExactlyInAnyOrderElementsOf("CH3OH".chars().boxed().toList());
  }

  @Test
  void partOfAnAromaticRingCurlsAndHasNoDoubleBonds() {
    List<Substructure.Atom> atoms =
        Stream.generate(() -> new Substructure.Atom("C", true)).limit(5).toList();
    List<Substructure.Bond> bonds =
        Stream.of(0, 1, 2, 3).map(i -> new Substructure.Bond(i, i + 1, 0, true, true)).toList();
    ParsedDrawing picture = ParsedDrawing.of(Drawing.of(Substructure.of(atoms, bonds, true)));
    assertThat(picture.solid()).hasSize(4);
    assertThat(picture.dashed()).hasSize(4);
    assertThat(span(picture.solid())).isBetween(195.0, 205.0);
  }

  @Test
  void wholeAromaticRingsHaveAKekuleForm() {
    ParsedDrawing picture = ParsedDrawing.of(Drawing.of(whole("c1ccc2[nH]ccc2c1")));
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
    AtomLayout.place(own.sketch().structure());
    assertThat(own.sketch().structure().atoms())
        .allMatch(atom -> ends(bands).anyMatch(end -> end.distance(Point.of(atom)) < 2));
  }

  @Test
  void highlightsEachBondOfAnyPiece() {
    Random random = new Random(1);
    for (Preparation preparation : List.of(Preparation.DEFAULT, new Preparation(true, true))) {
      for (String smiles : SampleMolecules.MOLECULES) {
        for (boolean marks : List.of(true, false, true)) {
          LabelledGraph piece =
              SampleMolecules.fragment(preparation.graph(smiles).withRingMarks(marks), random);
          Substructure core = new Substructure(piece, marks);
          long heavy = core.atoms().stream().filter(atom -> !atom.element().equals("H")).count();
          assertThat(ParsedDrawing.of(Drawing.of(core)).texts())
              .noneMatch(t -> t.contains("atoms"));
          assertThat(
                  ParsedDrawing.of(Drawing.highlighted(Smiles.parse(smiles), preparation, core))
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
    for (String smiles : SampleMolecules.MOLECULES) {
      String svg = Drawing.of(smiles);
      assertThat(svg).startsWith("<svg ").hasSizeLessThan(2_000).doesNotContain(" id=", "style");
      assertThat(svg).isEqualTo(Drawing.of(smiles));
      ParsedDrawing picture = ParsedDrawing.of(svg);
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
                ParsedDrawing.of(Drawing.of(chain)),
                ParsedDrawing.of(Drawing.of(whole(chain))),
                highlighted(chain, whole("CC"))))
        .allMatch(picture -> picture.texts().equals(List.of("251 atoms: too large to draw")));
    assertThat(ParsedDrawing.of(Drawing.of(chain.substring(1))).solid()).hasSize(249);
  }

  @Test
  void aThicketOfRingsGivesANote() {
    Molecule.Builder thicket = Molecule.builder();
    for (int atom = 0; atom < 20; atom++) {
      thicket.addAtom("Fe", 0, 0, false);
      for (int other = 0; other < atom; other++) {
        thicket.addBond(other, atom, 1, false);
      }
    }
    assertThat(ParsedDrawing.of(Drawing.of(thicket.build())).texts())
        .containsExactly("20 atoms: too large to draw");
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

  private static ParsedDrawing highlighted(String smiles, Substructure core) {
    return ParsedDrawing.of(
        Drawing.highlighted(Smiles.parse(smiles), smiles, Preparation.DEFAULT, core));
  }

  private static Stream<Point> ends(List<Line> lines) {
    return lines.stream().flatMap(line -> Stream.of(line.from(), line.to()));
  }

  private static double span(List<Line> lines) {
    return ends(lines).flatMapToDouble(a -> ends(lines).mapToDouble(a::distance)).max().orElse(0);
  }
}
