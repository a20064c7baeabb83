package org.struclus.procedures.store;

import org.struclus.cluster.Assignment;

/** A node, and where it belongs in a clustering. */
public record Placement(Member member, Assignment assignment) {}
