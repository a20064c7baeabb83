package org.struclus.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.procedures.report.StoredSource;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.report.ReportConfig;
import org.struclus.report.ReportContents;
import org.struclus.report.ReportPage;
import org.struclus.report.ReportPlan;

/** Turns a stored clustering into one HTML page. */
public final class ReportProcedure extends ProcedureBase {
  /** The result of {@code struclus.report}. */
  public record Row(String html) {}

  @Procedure(name = "struclus.report", mode = Mode.READ)
  @Description("Returns a stored clustering as one self-contained HTML page, with drawings.")
  public Stream<Row> report(
      @Name("name") @Nullable String name,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    ReportConfig config = ReportConfig.of(map);
    try (Job job = startReading("struclus.report", clustering, threads())) {
      Batches batches = new Batches(job, transactionWithChanges());
      job.progress().phase("reading");
      ReportContents contents =
          new Catalog(batches).reading(tx -> read(Catalog.get(tx, clustering), config, job));
      // Drawing takes longest, and outside the reading it holds up no writer.
      job.progress().phase("drawing");
      return Stream.of(new Row(new ReportPage(contents, job.workers()).html()));
    }
  }

  private static ReportContents read(Node clustering, ReportConfig config, Job job) {
    ReportPlan plan = new ReportPlan(new StoredSource(clustering), config);
    job.memory().atLeast(new Need(plan.bytes(), "This report", ReportPlan.REMEDY));
    return plan.read(job::checkCancelled);
  }
}
