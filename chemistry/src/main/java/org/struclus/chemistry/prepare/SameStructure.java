package org.struclus.chemistry.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.isomorphism.AtomMatcher;
import org.openscience.cdk.isomorphism.BondMatcher;
import org.openscience.cdk.isomorphism.VentoFoggia;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * Decides whether two drawings show one structure. Canonical graphs settle the constitution, and
 * CDK's matcher the stereo. That search is bounded by steps; when it gives up, the two differ.
 */
public final class SameStructure {
  private static final int MAX_STEPS = 1_000_000;

  private SameStructure() {}

  public static boolean same(IAtomContainer first, IAtomContainer second) {
    List<String> kinds = new ArrayList<>();
    for (IAtomContainer container : List.of(first, second)) {
      kinds.addAll(normalise(container));
    }
    List<String> labels = kinds.stream().distinct().sorted().toList();
    if (!graph(first, labels).equals(graph(second, labels))) {
      return false;
    }
    return groups(first) == groups(second)
        && keepsStereo(first, second)
        && keepsStereo(second, first);
  }

  // CDK's matcher takes a group of racemic or relative centres for the enantiomer that is drawn.
  private static long groups(IAtomContainer container) {
    long[] colours = new long[container.getAtomCount()];
    boolean grouped = false;
    for (IStereoElement<?, ?> element : container.stereoElements()) {
      int type = element.getGroupInfo() & IStereoElement.GRP_TYPE_MASK;
      if (type != IStereoElement.GRP_ABS && element.getFocus() instanceof IAtom centre) {
        colours[container.indexOf(centre)] = type;
        grouped = true;
      }
    }
    if (!grouped) {
      return 0;
    }
    Arrays.setAll(colours, i -> Hashing.mix(colours[i], kind(container.getAtom(i)).hashCode()));
    return StereoHash.of(container, colours);
  }

  /**
   * Returns a hash that all drawings of a structure share, and that tells isomers apart, also
   * stereoisomers. Stored ids end in it, so it must never change.
   */
  public static long hash(IAtomContainer container) {
    List<String> kinds = normalise(container);
    List<String> labels = kinds.stream().distinct().sorted().toList();
    long constitution = Hashing.mix(graph(container, labels).key(), labels.hashCode());
    long[] colours = kinds.stream().mapToLong(String::hashCode).toArray();
    return Hashing.mix(constitution, StereoHash.of(container, colours));
  }

  /** Settles on one drawing, and returns the kind of each atom. */
  private static List<String> normalise(IAtomContainer container) {
    AtomContainerManipulator.suppressHydrogens(container);
    ChargeNormalizer.separate(container);
    AromaticRings.perceive(container);
    List<String> kinds = new ArrayList<>();
    container.atoms().forEach(atom -> kinds.add(kind(atom)));
    return kinds;
  }

  private static LabelledGraph graph(IAtomContainer container, List<String> labels) {
    GraphBuilder graph = LabelledGraph.builder();
    container.atoms().forEach(atom -> graph.addVertex(labels.indexOf(kind(atom))));
    for (IBond bond : container.bonds()) {
      graph.addEdge(bond.getBegin().getIndex(), bond.getEnd().getIndex(), Components.label(bond));
    }
    return graph.build().canonical();
  }

  private static boolean keepsStereo(IAtomContainer query, IAtomContainer target) {
    if (!query.stereoElements().iterator().hasNext()) {
      return true;
    }
    AtomMatcher atoms =
        new AtomMatcher() {
          private int steps;

          @Override
          public boolean matches(IAtom a, IAtom b) {
            return steps++ < MAX_STEPS && kind(a).equals(kind(b));
          }
        };
    return VentoFoggia.findIdentical(query, atoms, BondMatcher.forStrictOrder()).matches(target);
  }

  private static String kind(IAtom atom) {
    String name = atom instanceof IPseudoAtom dummy ? dummy.getLabel() : atom.getSymbol();
    return atom.getMassNumber()
        + name
        + "H"
        + atom.getImplicitHydrogenCount()
        + "/"
        + CdkMolecules.charge(atom);
  }
}
