package org.struclus.labelling;

import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;

/** What the integer labels of a run's graphs stand for, and so how its patterns are written. */
public sealed interface Labelling permits MoleculeLabelling, PlainLabelling {
  /** Returns what a pattern is called: its SMILES, or its size if it is no molecule. */
  String name(LabelledGraph pattern, boolean ringMarks);

  /** Returns a pattern's SMARTS, or null if it is no molecule. */
  @Nullable String smarts(LabelledGraph pattern, boolean ringMarks);
}
