package org.struclus.benchmarks.speed;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.isomorphism.DfPattern;
import org.openscience.cdk.isomorphism.matchers.QueryAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.Smarts;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * Questions of the form "does this molecule contain this representative?", for both matchers.
 *
 * @param pairs ordered by molecule, as assignment asks them
 */
record MatchingTask(
    List<LabelledGraph> molecules,
    List<LabelledGraph> representatives,
    boolean ringMarks,
    List<Pair> pairs)
    implements Serializable {
  /** Positions in the two lists. */
  record Pair(int molecule, int representative) implements Serializable {}

  MatchingTask with(List<Pair> others) {
    return new MatchingTask(molecules, representatives, ringMarks, others);
  }

  /** Compiles every pattern for our matcher, and returns what answers the pair at a position. */
  IntPredicate ours() {
    Pattern[] patterns =
        perPair(representatives, Pattern::of, Pair::representative).toArray(Pattern[]::new);
    LabelledGraph[] graphs =
        perPair(molecules, graph -> graph, Pair::molecule).toArray(LabelledGraph[]::new);
    Matcher matcher = new Matcher();
    return pair -> matcher.contains(graphs[pair], patterns[pair]);
  }

  /** The same for CDK, which gets each representative as the SMARTS that users see. */
  IntPredicate cdk() {
    DfPattern[] patterns =
        perPair(representatives, this::query, Pair::representative).toArray(DfPattern[]::new);
    IAtomContainer[] containers =
        perPair(molecules, this::container, Pair::molecule).toArray(IAtomContainer[]::new);
    return pair -> patterns[pair].matches(containers[pair]);
  }

  /** Returns the pairs that match, or throws if the two matchers differ on any pair. */
  List<Pair> agreedMatches() {
    IntPredicate ours = ours();
    IntPredicate cdk = cdk();
    List<Pair> matches = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      boolean found = ours.test(i);
      if (found != cdk.test(i)) {
        throw new IllegalStateException(
            "Only %s finds %s in %s"
                .formatted(
                    found ? "our matcher" : "CDK",
                    new Substructure(representatives.get(pair.representative), ringMarks).smarts(),
                    new Substructure(molecules.get(pair.molecule), ringMarks).smiles()));
      }
      if (found) {
        matches.add(pair);
      }
    }
    return matches;
  }

  void write(Path file) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeObject(this);
    }
  }

  static MatchingTask read(Path file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return (MatchingTask) in.readObject();
    }
  }

  private <T> Stream<T> perPair(
      List<LabelledGraph> graphs, Function<LabelledGraph, T> compile, ToIntFunction<Pair> side) {
    List<T> compiled = graphs.stream().map(compile).toList();
    return pairs.stream().map(pair -> compiled.get(side.applyAsInt(pair)));
  }

  private DfPattern query(LabelledGraph representative) {
    String smarts = new Substructure(representative, ringMarks).smarts();
    QueryAtomContainer query = new QueryAtomContainer(SilentChemObjectBuilder.getInstance());
    if (!Smarts.parse(query, smarts)) {
      throw new IllegalStateException("CDK cannot parse " + smarts);
    }
    return DfPattern.findSubstructure(query);
  }

  // From the prepared graph, so that both sides search the same atoms and CDK perceives nothing.
  private IAtomContainer container(LabelledGraph molecule) {
    IAtomContainer container = SilentChemObjectBuilder.getInstance().newAtomContainer();
    for (int v = 0; v < molecule.vertexCount(); v++) {
      container.newAtom(molecule.label(v));
    }
    for (Substructure.Bond bond : new Substructure(molecule, ringMarks).bonds()) {
      IBond added =
          container.newBond(
              container.getAtom(bond.from()), container.getAtom(bond.to()), order(bond.order()));
      added.setIsAromatic(bond.aromatic());
      added.setIsInRing(bond.ring());
    }
    return container;
  }

  private static IBond.Order order(int order) {
    return List.of(IBond.Order.UNSET, IBond.Order.SINGLE, IBond.Order.DOUBLE, IBond.Order.TRIPLE)
        .get(order);
  }
}
