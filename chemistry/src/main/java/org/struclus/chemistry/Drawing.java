package org.struclus.chemistry;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.draw.AtomLayout;
import org.struclus.chemistry.draw.CoreAlignment;
import org.struclus.chemistry.draw.PatternSketch;
import org.struclus.chemistry.draw.Sketch;
import org.struclus.chemistry.draw.SvgWriter;
import org.struclus.graph.LabelledGraph;

/**
 * Draws structures as SVG. Safe on any thread.
 *
 * <p>CDK places the atoms and chooses the wedges. Its renderer is not used: that needs the host's
 * fonts, which a server may lack, and writes each letter as an outline. Here a label is text, which
 * the viewer sets.
 *
 * <p>Each method returns one {@code svg} element, with 24 pixels to a bond and without ids, styles
 * or any of the user's text. A structure of more than 250 atoms or about 40 rings, or one that CDK
 * cannot lay out, gives a line of text that says so. One that is invalid is refused with a {@link
 * StructureException}.
 */
public final class Drawing {
  private Drawing() {}

  /** Draws a SMILES with its stereo and isotopes. */
  public static String of(String smiles) {
    return plain(new Sketch(container(smiles)));
  }

  public static String of(Molecule molecule) {
    return plain(new Sketch(CdkMolecules.of(molecule)));
  }

  /** Draws a pattern with only the hydrogens that it asks for, and its open rings left open. */
  public static String of(Substructure pattern) {
    return plain(new PatternSketch(pattern.graph()).sketch());
  }

  /**
   * Draws a molecule with the pattern highlighted, and lying as in {@link #of(Substructure)}, or as
   * nearly so as the rest of the molecule allows. Without a match the drawing is plain.
   */
  public static String highlighted(
      Molecule molecule, Preparation preparation, Substructure pattern) {
    return highlighted(molecule, null, preparation, pattern);
  }

  /** Does what {@link #highlighted(Molecule, String, Preparer, Substructure)} does. */
  public static String highlighted(
      Molecule molecule,
      @Nullable String smiles,
      Preparation preparation,
      @Nullable Substructure pattern) {
    return highlighted(molecule, smiles, (Preparer) preparation, pattern);
  }

  /**
   * Highlights the same atoms, but draws them with the stereo and isotopes of the molecule's
   * SMILES. A SMILES that is missing, invalid or of another structure is ignored.
   *
   * @param pattern null for a plain drawing
   */
  public static String highlighted(
      Molecule molecule,
      @Nullable String smiles,
      Preparer preparation,
      @Nullable Substructure pattern) {
    PreparedMolecule prepared = preparation.prepare(molecule);
    int[] spelled = smiles == null ? null : atomsIn(smiles, prepared.graph(), preparation);
    Supplier<IAtomContainer> copies =
        smiles == null || spelled == null
            ? () -> CdkMolecules.of(molecule)
            : () -> container(smiles);
    Sketch sketch = new Sketch(copies.get());
    int[] match = pattern == null ? null : pattern.placeIn(prepared.graph());
    if (pattern == null || match == null || AtomLayout.isTooLarge(sketch.structure())) {
      return plain(sketch);
    }
    int[] atoms =
        Arrays.stream(match).map(v -> spelled == null ? prepared.atomOf(v) : spelled[v]).toArray();
    sketch.highlight(pattern.graph(), atoms);
    PatternSketch core = new PatternSketch(pattern.graph());
    if (AtomLayout.place(core.sketch().structure())) {
      IAtomContainer aligned = new CoreAlignment(copies, core, atoms).layOut();
      if (aligned != null) {
        return SvgWriter.write(sketch.on(aligned));
      }
    }
    return plain(sketch);
  }

  static String plain(Sketch sketch) {
    String size = sketch.atomCount() + " atoms";
    if (AtomLayout.isTooLarge(sketch.structure())) {
      return SvgWriter.note(size + ": too large to draw");
    }
    return AtomLayout.place(sketch.structure())
        ? SvgWriter.write(sketch)
        : SvgWriter.note(size + ": no layout found");
  }

  static IAtomContainer container(String smiles) {
    return AtomContainerManipulator.suppressHydrogens(Smiles.toContainer(smiles));
  }

  /** Returns the atom of a SMILES for each vertex of a graph, or null if it spells another. */
  private static int @Nullable [] atomsIn(
      String smiles, LabelledGraph graph, Preparer preparation) {
    IAtomContainer drawn;
    PreparedMolecule spelled;
    try {
      drawn = container(smiles);
      spelled = preparation.prepare(CdkMolecules.toMolecule(drawn));
    } catch (StructureException invalid) {
      return null;
    }
    int[] twins =
        graph.size() == spelled.graph().size()
            ? new Substructure(graph.withRingMarks(true), true).placeIn(spelled.graph())
            : null;
    if (twins == null) {
      return null;
    }
    // A drawing keeps such as deuterium, which a Molecule only counts.
    int[] kept =
        IntStream.range(0, drawn.getAtomCount())
            .filter(i -> !CdkMolecules.isPlainHydrogen(drawn.getAtom(i)))
            .toArray();
    return Arrays.stream(twins).map(spelled::atomOf).map(i -> i < 0 ? i : kept[i]).toArray();
  }
}
