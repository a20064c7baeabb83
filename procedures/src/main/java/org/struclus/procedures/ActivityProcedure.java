package org.struclus.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.activity.Assay;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.activity.ActivityRow;
import org.struclus.procedures.activity.StoredActivity;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;

/** Ranks the clusters of a stored clustering by a measured property. */
public final class ActivityProcedure extends ProcedureBase {
  @Procedure(name = "struclus.activity", mode = Mode.READ)
  @Description(
      "Ranks the clusters by a measured property, best first, with medians, hit rates and significance.")
  public Stream<ActivityRow> activity(
      @Name("name") @Nullable String name,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    Assay assay =
        Assay.configured(new ConfigReader(map, Assay.keysAnd()))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The configuration key `property` is missing. Name the members' measured"
                            + " property, as in {property: 'IC50'}."));
    try (Job job = startReading("struclus.activity", clustering, 1)) {
      // The rows' nodes must belong to the caller's transaction.
      return new Catalog(new Batches(job, transaction))
          .reading(tx -> StoredActivity.rank(Catalog.get(tx, clustering), assay, job)).stream();
    }
  }
}
