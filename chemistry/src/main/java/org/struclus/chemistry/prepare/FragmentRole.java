package org.struclus.chemistry.prepare;

import java.util.stream.IntStream;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.graph.LabelledGraph;

/** What a fragment is, from the least to the most likely parent. */
enum FragmentRole {
  LONE_ATOM,
  SOLVENT,
  INORGANIC,
  COUNTER_ION,
  OTHER;

  static FragmentRole of(LabelledGraph skeleton, FragmentList solvents, FragmentList counterIons) {
    if (skeleton.vertexCount() == 1) {
      return LONE_ATOM;
    } else if (solvents.contains(skeleton)) {
      return SOLVENT;
    } else if (IntStream.range(0, skeleton.vertexCount())
        .noneMatch(vertex -> skeleton.label(vertex) == IAtom.C)) {
      return INORGANIC;
    }
    return counterIons.contains(skeleton) ? COUNTER_ION : OTHER;
  }
}
