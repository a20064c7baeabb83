package org.struclus.procedures.input;

/**
 * How many graphs a configuration selects, and how large they are.
 *
 * @param count the selected nodes, readable or not
 * @param meanSize vertices plus edges of a graph as the run would hold it
 */
public record Census(long count, double meanSize) {}
