package org.struclus.chemistry.stereo;

import java.util.Arrays;
import org.struclus.chemistry.stereo.StereoMolecule.Atom;
import org.struclus.chemistry.stereo.StereoMolecule.Centre;
import org.struclus.chemistry.stereo.StereoMolecule.DoubleBond;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * Ranks a molecule's atoms by structure and stereo alone. CDK does that only through InChI, which
 * is native code.
 *
 * <p>Ranks are refined by the neighbours' until they stand still. Then a tie is broken, and where
 * the choice can matter each is tried, one level deep and within {@link #MAX_STEPS}. Ends of chains
 * rank first and attachment points last, so that a group reads {@code CO[*:1]}.
 */
final class AtomRanks {
  private static final long MAX_STEPS = 5_000_000;
  // A sort key holds, from the top: the rank, the neighbours' sum, a hash, and the atom.
  private static final int ATOM_BITS = 13;
  private static final int HASH_BITS = 20;
  private static final int SUM_BITS = 17;

  private final StereoMolecule molecule;
  private final LabelledGraph graph;
  private final long[] keys;
  private final int[] senses;
  private final boolean stereo;
  private long steps;

  private AtomRanks(StereoMolecule molecule) {
    this.molecule = molecule;
    graph = molecule.graph();
    keys = new long[graph.vertexCount()];
    senses = new int[keys.length];
    stereo = !molecule.centres().isEmpty() || !molecule.doubleBonds().isEmpty();
  }

  /** Returns a different rank for each atom, counted from 0. */
  static int[] of(StereoMolecule molecule) {
    return new AtomRanks(molecule).ranks();
  }

  private int[] ranks() {
    for (int v = 0; v < keys.length; v++) {
      Atom atom = molecule.atoms().get(v);
      long key = (long) atom.point() << 6 | Math.min(graph.degree(v), 63);
      key = (key << 7 | graph.label(v)) << 10 | Math.min(atom.isotope(), 1023);
      key = (key << 4 | Math.min(atom.hydrogens(), 15)) << 5 | (atom.charge() & 31);
      keys[v] = key << ATOM_BITS | v;
    }
    int[] ranks = new int[keys.length];
    refine(ranks, rankByKeys(ranks));
    for (int[] tied = lowestTie(ranks); tied.length > 0; tied = lowestTie(ranks)) {
      if (steps > MAX_STEPS || areTwins(tied)) {
        for (int i = 0; i < tied.length; i++) {
          ranks[tied[i]] += i;
        }
      } else {
        ranks = breakTie(ranks, tied);
      }
    }
    return ranks;
  }

  private int[] lowestTie(int[] ranks) {
    int[] counts = new int[ranks.length];
    int lowest = ranks.length;
    for (int rank : ranks) {
      if (++counts[rank] > 1) {
        lowest = Math.min(lowest, rank);
      }
    }
    int[] tied = new int[lowest == ranks.length ? 0 : counts[lowest]];
    for (int v = 0, i = 0; i < tied.length; v++) {
      if (ranks[v] == lowest) {
        tied[i++] = v;
      }
    }
    return tied;
  }

  private boolean areTwins(int[] tied) {
    for (int v : tied) {
      if (graph.degree(v) != 1
          || graph.target(graph.firstArc(v)) != graph.target(graph.firstArc(tied[0]))) {
        return false;
      }
    }
    return true;
  }

  private int[] breakTie(int[] ranks, int[] tied) {
    // Two tied atoms are mirror images, which only stereo tells apart. More may be a cage's.
    int tries = stereo || tied.length > 2 ? tied.length : 1;
    int[] best = ranks;
    long least = 0;
    for (int i = 0; i < tries && (i == 0 || steps < MAX_STEPS); i++) {
      int[] trial = ranks.clone();
      for (int v : tied) {
        trial[v] += v == tied[i] ? 0 : 1;
      }
      refine(trial, 0);
      long outcome = tries == 1 ? 0 : outcome(trial);
      if (i == 0 || outcome < least) {
        best = trial;
        least = outcome;
      }
    }
    return best;
  }

  private long outcome(int[] ranks) {
    fillKeys(ranks);
    long sum = 0;
    for (long key : keys) {
      sum += Hashing.mix(key >>> ATOM_BITS);
    }
    return sum;
  }

  private void refine(int[] ranks, int knownClasses) {
    int classes = knownClasses;
    for (int before = -1; classes > before && classes < keys.length && steps < MAX_STEPS; ) {
      before = classes;
      fillKeys(ranks);
      classes = rankByKeys(ranks);
    }
  }

  private void fillKeys(int[] ranks) {
    steps += keys.length;
    if (stereo) {
      fillSenses(ranks);
    }
    for (int v = 0; v < keys.length; v++) {
      long sum = 0;
      long hash = Hashing.mix(senses[v]);
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        long neighbour = (long) graph.arcLabel(arc) * keys.length + ranks[graph.target(arc)];
        sum += neighbour;
        hash += Hashing.mix(neighbour + 2);
      }
      long key = (long) ranks[v] << SUM_BITS | Math.min(sum, (1 << SUM_BITS) - 1);
      keys[v] = (key << HASH_BITS | hash >>> (Long.SIZE - HASH_BITS)) << ATOM_BITS | v;
    }
  }

  private void fillSenses(int[] ranks) {
    for (Centre centre : molecule.centres()) {
      senses[centre.atom()] = centre.sense(ligand -> ligand < 0 ? -1 : ranks[ligand]);
    }
    for (DoubleBond bond : molecule.doubleBonds()) {
      int sense =
          (bond.cis() ? 1 : -1)
              * lead(ranks, bond.from(), bond.to(), bond.fromNeighbour())
              * lead(ranks, bond.to(), bond.from(), bond.toNeighbour());
      senses[bond.from()] = sense;
      senses[bond.to()] = sense;
    }
  }

  /** Returns 1 if a neighbour outranks the other one at its end of a double bond, 0 for a tie. */
  private int lead(int[] ranks, int end, int otherEnd, int neighbour) {
    for (int arc = graph.firstArc(end); arc < graph.endArc(end); arc++) {
      int rival = graph.target(arc);
      if (rival != otherEnd && rival != neighbour) {
        return Integer.signum(ranks[neighbour] - ranks[rival]);
      }
    }
    return 1;
  }

  /** Gives each atom the number of atoms with a lower key, and returns the number of ranks. */
  private int rankByKeys(int[] ranks) {
    Arrays.sort(keys);
    int classes = 0;
    for (int i = 0, rank = 0; i < keys.length; i++) {
      if (i == 0 || keys[i] >>> ATOM_BITS != keys[i - 1] >>> ATOM_BITS) {
        rank = i;
        classes++;
      }
      ranks[(int) keys[i] & ((1 << ATOM_BITS) - 1)] = rank;
    }
    return classes;
  }
}
