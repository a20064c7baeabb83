package org.struclus.procedures;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.config.ConfigReader;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.hierarchy.HierarchyRun;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;

/** Stores the tree of cores of a clustering. */
public final class HierarchyProcedure extends ProcedureBase {
  @Procedure(name = "struclus.hierarchy", mode = Mode.WRITE)
  @Description(
      "Stores a tree of cores for a clustering, from ring systems down to subseries, in place of its earlier one.")
  public Stream<HierarchyRun.Row> hierarchy(
      @Name("name") @Nullable String name,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    int concurrency =
        ClusterConfig.concurrency(
            new ConfigReader(map, List.of(ClusterConfig.CONCURRENCY)), threads());
    try (Job job = startWriting("struclus.hierarchy", clustering, concurrency)) {
      return Stream.of(new HierarchyRun(clustering, new Batches(job)).run());
    }
  }
}
