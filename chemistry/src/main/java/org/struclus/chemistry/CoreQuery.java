package org.struclus.chemistry;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openscience.cdk.AtomRef;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.isomorphism.DfPattern;
import org.openscience.cdk.isomorphism.matchers.Expr;
import org.openscience.cdk.isomorphism.matchers.QueryAtom;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Kekule;
import org.struclus.chemistry.stereo.AromaticCuts;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * A user's core, as SMILES or else as SMARTS. A dummy atom at the end of a chain is an attachment
 * point. The core is sought in a molecule as drawn, and failing that as prepared. Stereo plays no
 * part, and neither do a SMILES's charges. Use one instance per thread.
 */
@Internal
public final class CoreQuery {
  private static final int MAX_LENGTH = 2_000;
  private static final int MAX_NUMBER = 999;

  /** An attachment point on one of the core's atoms. Its number is 0 if it was given none. */
  public record Point(int atom, int number) {}

  private interface Search {
    int find(DrawnParent molecule, int limit, CharArrayList mappings);
  }

  private final String text;
  private final QueryText source;
  private final Preparer preparer;
  private final List<Point> points = new ArrayList<>();
  private final Search search;

  /** Reads a core, or throws a {@link StructureException} that says what is wrong with it. */
  public CoreQuery(String core, Preparer preparer) {
    text = core.strip();
    this.preparer = preparer;
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      throw new StructureException("A core must have 1 to " + MAX_LENGTH + " characters.");
    }
    source = new QueryText("core", text);
    IAtomContainer plain = source.ifSmiles();
    search = plain == null ? smartsSearch() : smilesSearch(plain);
    Set<Integer> numbers = new HashSet<>();
    for (Point point : points) {
      if (point.number > 0 && !numbers.add(point.number)) {
        throw source.refusal("has [*:" + point.number + "] twice. Give each point its own number");
      }
    }
  }

  public List<Point> points() {
    return points;
  }

  /** Appends the molecule's atom for each of the core's, match by match, and returns how often. */
  public int find(DrawnParent molecule, int limit, CharArrayList mappings) {
    return search.find(molecule, limit, mappings);
  }

  private Search smilesSearch(IAtomContainer plain) {
    int real = 0;
    for (IAtom atom : plain.atoms()) {
      real += CdkMolecules.element(atom) > IAtom.H ? 1 : 0;
      checkNumber(atom.getMapIdx());
    }
    checkShape(plain, real);
    DrawnParent core = DrawnParent.of(text, preparer, true);
    LabelledGraph drawn = core.drawn().graph();
    List<Integer> atoms =
        IntStream.range(0, drawn.vertexCount())
            .filter(v -> drawn.label(v) > IAtom.H)
            .boxed()
            .toList();
    for (int v = 0; v < drawn.vertexCount(); v++) {
      if (drawn.label(v) == 0) {
        int bearer = atoms.indexOf(drawn.target(drawn.firstArc(v)));
        points.add(new Point(bearer, checkNumber(core.drawn().atoms().get(v).point())));
      }
    }
    int[] vertices = atoms.stream().mapToInt(Integer::intValue).toArray();
    List<Pattern> forms =
        Stream.of(drawn, core.compared().withRingMarks(false))
            .map(form -> StereoMolecule.induced(form, vertices))
            .distinct()
            .map(Pattern::of)
            .toList();
    Matcher matcher = new Matcher();
    return (molecule, limit, mappings) -> {
      int found = 0;
      for (int i = 0; i < 2 * forms.size() && found == 0; i++) {
        LabelledGraph graph =
            i % 2 == 0 ? molecule.drawn().graph() : molecule.compared().withRingMarks(false);
        found = matcher.findAll(graph, forms.get(i / 2), limit, mappings);
      }
      return found;
    };
  }

  private Search smartsSearch() {
    IAtomContainer query = source.asSmarts(true);
    query.setStereoElements(new ArrayList<>());
    List<IAtom> atoms = new ArrayList<>();
    List<IAtom> dummies = new ArrayList<>();
    for (IAtom atom : query.atoms()) {
      Expr.Type type = ((QueryAtom) AtomRef.deref(atom)).getExpression().type();
      (type == Expr.Type.TRUE && atom.getBondCount() <= 1 ? dummies : atoms).add(atom);
    }
    checkShape(query, atoms.size());
    for (IAtom dummy : dummies) {
      IAtom bearer = dummy.bonds().iterator().next().getOther(dummy);
      points.add(new Point(atoms.indexOf(bearer), checkNumber(dummy.getMapIdx())));
    }
    dummies.forEach(query::removeAtom);
    DfPattern pattern = DfPattern.findSubstructure(query);
    return (molecule, limit, mappings) -> {
      IAtomContainer target = AromaticCuts.container(molecule.drawn(), new BitSet());
      Kekule.assign(target);
      AromaticRings.perceive(target);
      int[][] matches = pattern.matchAll(target).limit(limit).toArray();
      if (matches.length == 0) {
        DrawnParent.prepare(target, preparer);
        matches = pattern.matchAll(target).limit(limit).toArray();
      }
      for (int[] match : matches) {
        IntStream.of(match).forEach(atom -> mappings.add((char) atom));
      }
      return matches.length;
    };
  }

  private void checkShape(IAtomContainer core, int realAtoms) {
    if (realAtoms == 0) {
      throw source.refusal("has no atom other than hydrogen and attachment points");
    }
    if (!ConnectivityChecker.isConnected(core)) {
      throw source.refusal("is in several pieces. Give one connected structure");
    }
  }

  private int checkNumber(int number) {
    if (number > MAX_NUMBER) {
      throw source.refusal(
          "has the number " + number + ". Number its points from 1 to " + MAX_NUMBER);
    }
    return number;
  }
}
