package org.struclus.procedures.pool;

import org.neo4j.configuration.Config;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;

/** Starts and stops the pool with the server, and lets procedures inject it and their caller. */
public final class WorkerPoolExtension extends ExtensionFactory<WorkerPoolExtension.Dependencies> {
  /** What Neo4j supplies. */
  public interface Dependencies {
    Config config();

    GlobalProcedures procedures();
  }

  public WorkerPoolExtension() {
    super(ExtensionType.GLOBAL, "struclus");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    WorkerPool pool = new WorkerPool(dependencies.config().get(PoolSettings.THREADS));
    Locks locks = new Locks();
    ModelCache models = new ModelCache(dependencies.config().get(PoolSettings.MODEL_CACHE_SIZE));
    return new LifecycleAdapter() {
      @Override
      public void init() {
        GlobalProcedures procedures = dependencies.procedures();
        procedures.registerComponent(WorkerPool.class, call -> pool, true);
        procedures.registerComponent(Caller.class, call -> new Caller(call, locks, models), true);
      }

      @Override
      public void shutdown() throws InterruptedException {
        pool.shutDown();
      }
    };
  }
}
