package org.struclus.cluster.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;

/**
 * Finds which of a list of patterns a graph contains. It is immutable. Implement it by a class: a
 * lambda whose signature names a shaded type cannot be deserialised.
 */
public interface PatternFinder extends Serializable {
  /** Lists the positions of the patterns, in any order. */
  void find(DistinctGraph item, Workspace workspace, IntArrayList found);
}
