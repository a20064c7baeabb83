package org.struclus.benchmarks.speed;

import java.util.Map;
import org.neo4j.driver.exceptions.ClientException;
import org.struclus.benchmarks.run.Timing;

/** What it costs a user's own writes that a search index hears of them. */
record WriterCost(LocalServer server) {
  private static final String WRITES =
      """
      UNWIND range(1, 20000) AS i
      CALL (i) { CREATE (:Written {number: i}) } IN TRANSACTIONS OF 100 ROWS
      RETURN count(*)
      """;
  private static final String SEARCH = "CALL struclus.search.substructure('C', {dataset: 'one'})";

  /** Returns the time with an index over that without. The server must have no other index. */
  double ratio() {
    return Timing.ratioInTurns(this::withIndex, this::seconds);
  }

  private double withIndex() {
    server.rows("CREATE (:Molecule {dataset: 'one', id: '1', smiles: 'C'})", Map.of());
    server.rows(SEARCH, Map.of());
    double seconds = seconds();
    // The next search lets go of an index that has become empty.
    server.rows("MATCH (m:Molecule {dataset: 'one'}) DELETE m", Map.of());
    try {
      server.rows(SEARCH, Map.of());
    } catch (ClientException noSuchDataset) {
      return seconds;
    }
    throw new IllegalStateException("The emptied dataset was still searched");
  }

  private double seconds() {
    return server.timed(WRITES, Map.of()).seconds();
  }
}
