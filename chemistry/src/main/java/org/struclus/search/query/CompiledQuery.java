package org.struclus.search.query;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.QueryText;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.search.MoleculeQuery.Syntax;
import org.struclus.search.Verdict;
import org.struclus.search.molecule.IndexedMolecule;
import org.struclus.search.molecule.MoleculePacking;

/** A query with its plan and its screen. It is immutable, and threads can share it. */
public final class CompiledQuery {
  private static final int MAX_ATOMS = 1_000;
  private static final int MAX_SMARTS_LENGTH = 20_000;
  // Preparing a molecule takes about as long as this many steps.
  private static final int PREPARING = 5_000;

  private final QueryPlan plan;
  private final LabelledGraph certainPart;
  // What decides for a molecule that the plan lets through, if the plan does not.
  private final @Nullable Function<IndexedMolecule, Verdict> judge;

  private CompiledQuery(QueryGraph query, @Nullable Function<IndexedMolecule, Verdict> judge) {
    if (query.atoms.size() > MAX_ATOMS) {
      throw new StructureException("A query may have at most " + MAX_ATOMS + " atoms.");
    }
    plan = new QueryPlan(query, false);
    certainPart = query.certainPart();
    this.judge = judge;
  }

  public static CompiledQuery of(String text, Syntax syntax) {
    if (text.isBlank()) {
      throw new StructureException("The query is empty. Give a SMILES, a SMARTS or a molblock.");
    }
    String line = text.strip();
    if (line.indexOf('\n') >= 0 || line.indexOf('\r') >= 0) {
      return of(Smiles.toContainer(Molblock.toSmiles(text)));
    }
    QueryText query = new QueryText("query", line);
    IAtomContainer structure =
        switch (syntax) {
          case AUTO -> query.ifSmiles();
          case SMILES -> query.asSmiles();
          case SMARTS -> null;
        };
    if (structure != null) {
      return of(structure);
    }
    if (line.length() > MAX_SMARTS_LENGTH) {
      throw query.refusal(
          "is longer than the " + MAX_SMARTS_LENGTH + " characters that a SMARTS may have");
    }
    try {
      return new CompiledQuery(SmartsQueries.of(query.asSmarts(syntax == Syntax.AUTO)), null);
    } catch (StackOverflowError tooDeep) {
      throw query.refusal("is nested too deeply");
    }
  }

  public static CompiledQuery of(Substructure core, Preparer preparer) {
    Pattern pattern = Pattern.of(core.graph());
    return new CompiledQuery(
        StructureQueries.skeleton(core.graph()),
        molecule -> {
          Matcher matcher = new Matcher();
          try {
            LabelledGraph prepared = preparer.graph(CdkMolecules.toMolecule(molecule.container()));
            return matcher.contains(prepared.withRingMarks(core.ringMarks()).canonical(), pattern)
                ? Verdict.MATCH
                : matcher.overruns() > 0 ? Verdict.UNDECIDED : Verdict.NO_MATCH;
          } catch (StructureException unusable) {
            return Verdict.NO_MATCH;
          }
        });
  }

  private static CompiledQuery of(IAtomContainer structure) {
    return new CompiledQuery(StructureQueries.of(MoleculePacking.pack(structure)), null);
  }

  /** Returns a graph of elements and bond labels that every matching molecule contains. */
  public LabelledGraph certainPart() {
    return certainPart;
  }

  public Verdict in(IndexedMolecule molecule, QueryMatcher matcher) {
    Verdict verdict = matcher.match(plan, molecule);
    if (judge == null || verdict == Verdict.NO_MATCH) {
      return verdict;
    }
    matcher.countTowardsCheck(PREPARING);
    return judge.apply(molecule);
  }
}
