package org.struclus.procedures.read;

/**
 * How many graphs a configuration selects, and how large they are.
 *
 * @param count the selected nodes, readable or not
 * @param meanSize vertices plus edges of a graph as the run would hold it
 */
public record InputCensus(long count, double meanSize) {}
