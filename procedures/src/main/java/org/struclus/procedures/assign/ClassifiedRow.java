package org.struclus.procedures.assign;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The result of {@code struclus.classify}. Noise has the cluster id -1, no cluster and no SMARTS.
 *
 * @param problem why the SMILES could not be read, in which case all else is null
 */
public record ClassifiedRow(
    @Nullable Long clusterId,
    @Nullable Node cluster,
    @Nullable Double coverage,
    @Nullable String smarts,
    @Nullable String problem) {}
