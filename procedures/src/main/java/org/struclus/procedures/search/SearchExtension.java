package org.struclus.procedures.search;

import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.monitoring.Monitors;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.struclus.procedures.search.index.DatabaseIndexes;

/** Gives each database a {@link DatabaseSearch}, and empties that when the database stops. */
public final class SearchExtension extends ExtensionFactory<SearchExtension.Dependencies> {
  /** What Neo4j supplies, though not yet when the extension is made. */
  public interface Dependencies {
    Monitors monitors();

    TransactionIdStore commits();
  }

  public SearchExtension() {
    super(ExtensionType.DATABASE, "struclus-search");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    DatabaseSearch search =
        new DatabaseSearch(
            () -> new DatabaseIndexes(dependencies.monitors(), dependencies.commits()));
    context.dependencySatisfier().satisfyDependency(search);
    return new LifecycleAdapter() {
      @Override
      public void stop() {
        search.clear();
      }
    };
  }
}
