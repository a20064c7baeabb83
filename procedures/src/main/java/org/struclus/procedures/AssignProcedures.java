package org.struclus.procedures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.chemistry.StructureException;
import org.struclus.cluster.Assignment;
import org.struclus.config.ConfigReader;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.procedures.assign.AssignRun;
import org.struclus.procedures.assign.ClassifiedRow;
import org.struclus.procedures.assign.Newcomers;
import org.struclus.procedures.config.AssignConfig;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.model.CachedModel;
import org.struclus.procedures.store.model.CachedTree;
import org.struclus.procedures.store.model.PublishedModels;
import org.struclus.procedures.store.write.MembershipWriter;

/** The procedures that place new molecules in a stored clustering. */
public final class AssignProcedures extends ProcedureBase {
  private static final String FAIL_ON_ERROR = "failOnError";
  private static final int ATTEMPTS = 3;

  @Procedure(name = "struclus.assign", mode = Mode.WRITE)
  @Description("Puts molecules that a stored clustering has not seen into its clusters.")
  public Stream<AssignRun.Row> assign(
      @Name("name") @Nullable String name,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    AssignConfig config = AssignConfig.of(map, threads());
    try (Job job = startWriting("struclus.assign", clustering, config.concurrency())) {
      Batches batches = new Batches(job);
      Catalog catalog = new Catalog(batches);
      return Stream.of(
          catalog.extending(clustering, () -> run(clustering, config, catalog, batches)));
    }
  }

  @Procedure(name = "struclus.classify", mode = Mode.READ)
  @Description(
      "Returns the cluster of a stored clustering that a SMILES belongs in. Writes nothing.")
  public Stream<ClassifiedRow> classify(
      @Name("name") @Nullable String name,
      @Name("smiles") @Nullable String smiles,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> map) {
    String clustering = given(name, "name");
    boolean failOnError =
        new ConfigReader(map, List.of(FAIL_ON_ERROR)).bool(FAIL_ON_ERROR).orElse(true);
    // One molecule is less work than handing it to the pool.
    try (Job job = startBrief()) {
      return Stream.of(classification(job, clustering, smiles));
    } catch (StructureException unreadable) {
      if (failOnError) {
        throw new IllegalArgumentException(
            "Cannot classify: %s. With {%s: false} the call returns the reason in `problem`."
                .formatted(unreadable.getMessage(), FAIL_ON_ERROR));
      }
      return Stream.of(new ClassifiedRow(null, null, null, null, unreadable.getMessage()));
    }
  }

  private AssignRun.Row run(String name, AssignConfig config, Catalog catalog, Batches batches) {
    AssignRun run = new AssignRun();
    Job job = batches.job();
    job.progress().phase("finding new molecules");
    PublishedModels models = new PublishedModels(batches);
    CachedModel model = models.get(name, transaction);
    ReadScope scope = config.scope(model.root(transaction).getAllProperties());
    CachedTree tree = models.tree(name, model).orElse(null);
    Newcomers newcomers = new Newcomers(batches, scope, model, tree);
    List<String> elementIds = newcomers.find(config.mapping() != null);
    job.memory().atLeast(AssignRun.need(elementIds.size(), job.workers().concurrency()));
    MembershipWriter writer = new MembershipWriter(catalog, batches, model, tree);
    writer.recountCores();
    run.assign(elementIds, newcomers, writer, job.progress());
    return run.row(name);
  }

  private ClassifiedRow classification(Job job, String name, @Nullable String smiles) {
    PublishedModels models = new PublishedModels(new Batches(job));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      CachedModel model = models.get(name, transaction);
      if (!(model.labelling() instanceof MoleculeLabelling molecules)) {
        throw new IllegalArgumentException(
            "The clustering '%s' holds plain graphs, so it cannot classify a SMILES. Store the graph and call struclus.assign."
                .formatted(name));
      } else if (smiles == null) {
        throw new StructureException("the SMILES is null");
      }
      Assignment to = model.assign(molecules.preparation().graph(smiles));
      if (to.isNoise()) {
        return new ClassifiedRow((long) to.cluster(), null, to.coverage(), null, null);
      }
      Optional<Node> cluster = model.group(transaction, to.cluster());
      if (cluster.isPresent()) {
        return new ClassifiedRow(
            (long) to.cluster(), cluster.get(), to.coverage(), model.smarts(to), null);
      }
      // The clustering was replaced or damaged just now. Reading it again tells which.
      job.models().forget(name);
    }
    throw new IllegalStateException(
        "The clusters of '%s' were changed during the call, or by this transaction. Try again in a new one."
            .formatted(name));
  }
}
