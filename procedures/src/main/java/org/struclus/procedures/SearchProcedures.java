package org.struclus.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.search.SearchCall;
import org.struclus.procedures.search.SearchConfig;
import org.struclus.procedures.search.index.SearchJobs;

/** The procedures that search the stored molecules. */
public final class SearchProcedures extends ProcedureBase {
  @Procedure(name = "struclus.search.substructure", mode = Mode.READ)
  @Description(
      "Returns the molecules that contain a SMILES, a SMARTS, a molblock, a :Representative or a :Core.")
  public Stream<SearchCall.Match> substructure(
      @Name("query") @Nullable Object query,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    return call("struclus.search.substructure", SearchConfig.ofSubstructure(map, threads()))
        .substructure(query);
  }

  @Procedure(name = "struclus.search.similar", mode = Mode.READ)
  @Description("Returns the molecules that are most like a SMILES, by Tanimoto on ECFP4.")
  public Stream<SearchCall.Neighbour> similar(
      @Name("smiles") @Nullable String smiles,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    return call("struclus.search.similar", SearchConfig.ofSimilarity(map, threads()))
        .similar(given(smiles, "smiles"));
  }

  private SearchCall call(String procedure, SearchConfig config) {
    SearchJobs jobs =
        new SearchJobs() {
          @Override
          public Job brief() {
            return startBrief();
          }

          @Override
          public Job listed() {
            return startReading(procedure, config.scope().dataset(), config.concurrency());
          }
        };
    return new SearchCall(config, caller, transaction, jobs, helpers(config.concurrency()));
  }
}
