package org.struclus.search.index;

import java.util.Arrays;
import org.struclus.match.GraphIndex;
import org.struclus.match.Matcher;
import org.struclus.search.Verdict;
import org.struclus.search.molecule.IndexedMolecule;
import org.struclus.search.query.CompiledQuery;
import org.struclus.search.query.QueryMatcher;

/** Searches molecules and blocks for one query. Use one per thread. */
public final class QuerySearch {
  /** Takes the molecules that match or are undecided. */
  public interface Hits {
    /** Returns whether to go on. */
    boolean take(int position, Verdict verdict);
  }

  private final CompiledQuery query;
  private final QueryMatcher matcher;
  private final long[] candidates = new long[GraphIndex.WORDS];
  // The query's rarest bits, as judged by so many molecules.
  private char[] bits = {};
  private int judgedBy;

  public QuerySearch(CompiledQuery query, Runnable cancellation) {
    this.query = query;
    matcher = new QueryMatcher(cancellation);
  }

  /** Searches one molecule, without a screen. */
  public Verdict in(IndexedMolecule molecule) {
    return query.in(molecule, matcher);
  }

  /** Passes on a block's hits in their order, and returns false if they had enough. */
  public boolean in(IndexBlock block, Hits hits) {
    if (judgedBy < Math.min(block.size(), GraphIndex.CAPACITY)) {
      bits = block.screens.get(0).query(query.certainPart(), new Matcher());
      judgedBy = block.size();
    }
    for (int screen = 0; screen < block.screens.size(); screen++) {
      Arrays.fill(candidates, -1L);
      if (block.screens.get(screen).narrow(bits, candidates)
          && !verify(block, screen * GraphIndex.CAPACITY, hits)) {
        return false;
      }
    }
    return true;
  }

  private boolean verify(IndexBlock block, int first, Hits hits) {
    for (int word = 0; word < candidates.length; word++) {
      for (long rest = candidates[word]; rest != 0; rest &= rest - 1) {
        int position = first + word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        Verdict verdict = in(block.molecule(position));
        if (verdict != Verdict.NO_MATCH && !hits.take(position, verdict)) {
          return false;
        }
      }
    }
    return true;
  }
}
