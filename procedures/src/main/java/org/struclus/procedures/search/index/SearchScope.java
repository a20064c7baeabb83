package org.struclus.procedures.search.index;

import org.jspecify.annotations.Nullable;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;

/**
 * Which molecules are searched, and how they are read.
 *
 * @param dataset null for all datasets
 */
public record SearchScope(SchemaMapping mapping, Source source, @Nullable String dataset) {
  SearchScope withAllDatasets() {
    return new SearchScope(mapping, source, null);
  }
}
