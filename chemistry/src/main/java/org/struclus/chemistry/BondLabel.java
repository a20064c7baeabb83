package org.struclus.chemistry;

import org.struclus.graph.EdgeLabels;

/** The edge labels of a molecule's graph. A vertex's label is its atomic number, 0 for a dummy. */
public final class BondLabel {
  /** A query or coordination bond, or any other without an order. */
  public static final int OTHER = 0;

  public static final int SINGLE = 1;
  public static final int DOUBLE = EdgeLabels.DOUBLE;
  public static final int TRIPLE = 3;
  public static final int AROMATIC = EdgeLabels.AROMATIC;

  private BondLabel() {}
}
