package org.struclus.chemistry;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Set;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.SDFWriter;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.draw.AtomLayout;

/** Turns a SMILES into a molblock with a layout and wedges. Safe on any thread. */
@Internal
public final class MolblockWriter {
  private static final String END = "M  END\n";

  private MolblockWriter() {}

  /**
   * Returns the lines that follow the title, in V3000 where V2000 cannot hold the molecule. One
   * that is too large for a layout has no coordinates.
   *
   * @param onLostGeometry runs if a cis or trans double bond has to be written as either
   * @throws StructureException if the SMILES cannot be read, or no molblock can express it
   */
  public static String afterTitle(String smiles, Runnable onLostGeometry) {
    IAtomContainer container = Smiles.toContainer(smiles);
    if (AtomLayout.isTooLarge(container) || !AtomLayout.place(container)) {
      container = Smiles.toContainer(smiles);
    } else if (AtomLayout.crossFalseDoubleBonds(container)) {
      onLostGeometry.run();
    }
    container.setTitle("");
    StringWriter text = new StringWriter();
    try (SDFWriter writer = new SDFWriter(text, Set.of())) {
      writer.write(container);
    } catch (CDKException | IOException | RuntimeException e) {
      throw new StructureException("no molblock can express it: " + e.getMessage());
    }
    String record = text.toString();
    return record.substring(record.indexOf('\n') + 1, record.indexOf(END) + END.length());
  }
}
