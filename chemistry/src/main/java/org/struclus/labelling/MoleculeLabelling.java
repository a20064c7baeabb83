package org.struclus.labelling;

import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;

/** Labels by element and bond type, after the given preparation. */
public record MoleculeLabelling(Preparer preparation) implements Labelling {
  @Override
  public String name(LabelledGraph pattern, boolean ringMarks) {
    return new Substructure(pattern, ringMarks).smiles();
  }

  @Override
  public String smarts(LabelledGraph pattern, boolean ringMarks) {
    return preparation.smarts(new Substructure(pattern, ringMarks));
  }
}
