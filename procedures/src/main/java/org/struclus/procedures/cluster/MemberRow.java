package org.struclus.procedures.cluster;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** A row of {@code struclus.cluster.stream}. Noise has the cluster id -1 and no SMARTS. */
public record MemberRow(
    Node node, String id, long clusterId, double coverage, @Nullable String smarts) {}
