package org.struclus.procedures.pairs;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** A row of {@code struclus.pairs}. */
public record PairRow(
    long clusterId,
    Node a,
    Node b,
    String position,
    String groupA,
    String groupB,
    @Nullable Double difference,
    @Nullable String qualifier) {}
