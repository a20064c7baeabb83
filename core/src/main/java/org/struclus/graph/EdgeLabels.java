package org.struclus.graph;

import org.struclus.annotation.Internal;

/** The two edge labels that decide what belongs to a ring. Molecules are labelled to match. */
@Internal
public final class EdgeLabels {
  /** An edge with this label that leaves a ring is part of it, as a carbonyl group is. */
  public static final int DOUBLE = 2;

  /** An edge with this label makes sense only in a whole ring of its kind. */
  public static final int AROMATIC = 4;

  private EdgeLabels() {}
}
