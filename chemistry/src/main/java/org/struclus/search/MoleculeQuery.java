package org.struclus.search;

import org.struclus.annotation.Internal;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.molecule.IndexedMolecule;
import org.struclus.search.query.CompiledQuery;

/**
 * A substructure to search for. It is immutable, and threads can share it.
 *
 * <p>Text is sought in the whole molecule as it is drawn, salts included. Stereo plays no part.
 */
public final class MoleculeQuery {
  /** How text is read. A molblock is known by its lines, whatever this says. */
  public enum Syntax {
    /** As SMILES if it is valid SMILES, and else as SMARTS. */
    AUTO,
    /** Elements and bond types must agree, and so must the charges and isotopes that are given. */
    SMILES,
    SMARTS
  }

  private final CompiledQuery compiled;

  private MoleculeQuery(CompiledQuery compiled) {
    this.compiled = compiled;
  }

  /** Reads a query, or throws a {@link StructureException} that points at what is wrong. */
  public static MoleculeQuery parse(String text, Syntax syntax) {
    return new MoleculeQuery(CompiledQuery.of(text, syntax));
  }

  /** Finds the molecules that contain a core once they are prepared, as a clustering sees them. */
  public static MoleculeQuery of(Substructure core, Preparer preparer) {
    return new MoleculeQuery(CompiledQuery.of(core, preparer));
  }

  /** Searches one molecule, or throws a {@link StructureException} if the SMILES is not valid. */
  public Verdict in(String smiles) {
    return search(() -> {}).in(IndexedMolecule.of(smiles));
  }

  public Verdict in(Molecule molecule) {
    return search(() -> {}).in(IndexedMolecule.of(molecule));
  }

  /** Returns a search for one thread, which stops if the cancellation throws. */
  @Internal
  public QuerySearch search(Runnable cancellation) {
    return new QuerySearch(compiled, cancellation);
  }
}
