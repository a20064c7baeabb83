package org.struclus.cluster;

import java.util.List;

/**
 * What a run measured of one cluster.
 *
 * @param size the number of members
 * @param coverage the members' mean coverage
 * @param exemplar the position in the input of the most typical member
 * @param support for each representative, the share of members that contain it
 * @param specificity for each representative, the share of graphs containing it that are members
 */
public record ClusterSummary(
    int size, double coverage, int exemplar, List<Double> support, List<Double> specificity) {}
