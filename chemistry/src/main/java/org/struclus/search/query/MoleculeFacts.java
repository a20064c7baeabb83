package org.struclus.search.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.graph.ConnectedComponents;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.graph.GraphUtil;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.search.molecule.IndexedMolecule;

/** What CDK works out about one molecule for the few queries that need it. */
final class MoleculeFacts {
  private static final int STEPS_PER_ATOM = 50;

  private final IAtomContainer container;
  private int @Nullable [] components;
  private int @Nullable [][] rings;

  MoleculeFacts(IndexedMolecule molecule) {
    container = molecule.container();
  }

  /** Returns about as many steps of the matcher as these facts take. */
  int cost() {
    return STEPS_PER_ATOM * container.getAtomCount();
  }

  IAtom atom(int atom) {
    return container.getAtom(atom);
  }

  int component(int atom) {
    if (components == null) {
      components = new ConnectedComponents(GraphUtil.toAdjList(container)).components();
    }
    return components[atom];
  }

  /**
   * Returns the sizes of an atom's rings, ascending. Rings are the shortest through each bond,
   * which unlike a smallest set do not depend on the order of the atoms.
   */
  int[] ringSizes(int atom) {
    if (rings == null) {
      rings = new int[container.getAtomCount()][0];
      for (int[] path : Cycles.edgeShort(container).paths()) {
        // A path ends with its first atom again.
        for (int i = 1; i < path.length; i++) {
          int[] sizes = Arrays.copyOf(rings[path[i]], rings[path[i]].length + 1);
          sizes[sizes.length - 1] = path.length - 1;
          Arrays.sort(sizes);
          rings[path[i]] = sizes;
        }
      }
    }
    return rings[atom];
  }
}
