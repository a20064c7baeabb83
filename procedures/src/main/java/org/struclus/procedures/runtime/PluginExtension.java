package org.struclus.procedures.runtime;

import org.neo4j.configuration.Config;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.internal.LogService;

/** Starts and stops the pool with the server, and lets procedures inject their caller. */
public final class PluginExtension extends ExtensionFactory<PluginExtension.Dependencies> {
  /** What Neo4j supplies. */
  public interface Dependencies {
    Config config();

    GlobalProcedures procedures();

    LogService logs();
  }

  public PluginExtension() {
    super(ExtensionType.GLOBAL, "struclus");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    // CDK would write a line to the console for each oddity in a record. Problems are returned.
    System.getProperties().putIfAbsent("cdk.logging.level", "off");
    PluginServices services =
        PluginServices.start(dependencies.config(), dependencies.logs().getUserLog(Job.class));
    // A server that is told to stop first waits for its clients' queries, which would be ours.
    Thread onExit = new Thread(services.pool()::stopAccepting, "struclus-exit");
    return new LifecycleAdapter() {
      @Override
      public void init() {
        Runtime.getRuntime().addShutdownHook(onExit);
        dependencies
            .procedures()
            .registerComponent(Caller.class, call -> new Caller(call, services), true);
      }

      @Override
      public void shutdown() throws InterruptedException {
        services.pool().shutDown();
        try {
          Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
          // It has run.
        }
      }
    };
  }
}
