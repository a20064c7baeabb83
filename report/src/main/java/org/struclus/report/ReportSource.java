package org.struclus.report;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molecule;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;

/**
 * A clustering as a report reads it, on one thread. A source chooses nothing, and its order of
 * clusters and members does not show in the page. Each part is asked for only if it is needed.
 */
public interface ReportSource {
  RunFacts run();

  /** Returns all clusters. Their ids count from 0. */
  List<Cluster> clusters();

  Members noise();

  /** Returns the number of cores in its tree, without reading them. */
  int coreCount();

  /** Returns its tree of cores, or null if none was made. */
  @Nullable CoreTree tree(Runnable cancellation);

  /** The members of a cluster, or the noise. */
  interface Members {
    int size();

    void forEach(Visitor visitor);
  }

  /** Is shown each member once. */
  interface Visitor {
    /**
     * Takes a member, which it may keep.
     *
     * @param coverage the member's, which means nothing in the noise
     * @param core reads its deepest core in the tree, or {@link CoreTree#NONE}
     */
    void visit(Member member, double coverage, IntSupplier core);
  }

  /** A cluster. */
  interface Cluster {
    int id();

    Members members();

    /** Returns the members' mean coverage. */
    double coverage();

    /** Returns at least one, best first. */
    List<Representative> representatives();

    /** Returns those of the representatives, in their order. */
    List<LabelledGraph> patterns();
  }

  /** A molecule or plain graph. Its id and name may be values of any type. */
  interface Member {
    Object id();

    /** Returns what orders the members that have one id. It is never shown. */
    String key();

    @Nullable Object name();

    @Nullable Object property(String key);

    Map<String, Object> properties();

    /** Returns null for a plain graph, or if the structure can no longer be read. */
    @Nullable Structure structure();

    /** Returns its SMILES, if it has one. A source that need not parse it should override this. */
    default @Nullable String smiles() {
      Structure structure = structure();
      return structure == null ? null : structure.smiles();
    }
  }

  /** A representative. That of plain graphs has an empty SMARTS. */
  record Representative(String name, String smarts, int size, double support, double specificity) {}

  /** A molecule as the run saw it, with the SMILES that has its stereo. */
  record Structure(LabelledGraph graph, Molecule molecule, @Nullable String smiles) {}
}
