package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A model compiled for assignment. It is immutable. */
interface Rule {
  /** Sets the item's cluster and representative. */
  void assign(Item item, Scratch scratch);

  /**
   * Lists every representative that the item contains, of any coverage. They are numbered through
   * the model, cluster by cluster.
   */
  void findContained(Item item, Scratch scratch, IntArrayList found);
}
