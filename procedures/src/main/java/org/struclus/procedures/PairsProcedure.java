package org.struclus.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.procedures.pairs.PairRow;
import org.struclus.procedures.pairs.PairsConfig;
import org.struclus.procedures.pairs.StoredPairs;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;

/** Streams the matched pairs of a stored clustering. */
public final class PairsProcedure extends ProcedureBase {
  @Procedure(name = "struclus.pairs", mode = Mode.READ)
  @Description(
      "Returns the members of a cluster that differ in one R-group, with the largest difference in a property first.")
  public Stream<PairRow> pairs(
      @Name("name") @Nullable String name,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    PairsConfig config = PairsConfig.of(map);
    Job job = startReading("struclus.pairs", clustering, threads());
    try {
      // The rows are made from the tables, so their memory is held until the last has been taken.
      return new Catalog(new Batches(job, transactionWithChanges()))
          .reading(tx -> new StoredPairs(tx, Catalog.get(tx, clustering), config, job))
          .rows(transaction)
          .onClose(job::close);
    } catch (RuntimeException | Error failure) {
      job.close();
      throw failure;
    }
  }
}
