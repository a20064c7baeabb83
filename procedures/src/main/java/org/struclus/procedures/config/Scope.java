package org.struclus.procedures.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.procedures.config.ClusterConfig.Source;

/**
 * Which nodes a call reads, and how.
 *
 * @param dataset null for all datasets
 * @param nodes the element ids of the nodes, if the user listed them
 */
public record Scope(
    @Nullable String dataset, @Nullable List<String> nodes, Mapping mapping, Source source) {

  public static Scope of(ClusterConfig config) {
    return new Scope(config.dataset(), config.nodes(), config.mapping(), config.source());
  }
}
