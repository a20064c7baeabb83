// Clusters that hold more actives than chance would give them, the most significant first. A molecule
// is active if its property is at least as good as the threshold: an IC50 at most that, and a pIC50 at
// least that. For classes, give a list such as ['CA', 'CM'] as the threshold. Of the clusters with a
// qValue below 0.05, expect one in twenty to be there by chance.
// :param {clustering: 'default', property: 'pIC50', threshold: 7}
CALL struclus.activity($clustering, {property: $property, active: $threshold})
YIELD clusterId, cluster, measured, undecided, actives, enrichment, pValue, qValue, better, unreadable
WHERE enrichment > 1
MATCH (cluster)-[:HAS_REPRESENTATIVE {rank: 0}]->(core)
RETURN clusterId, core.smiles AS core, measured - undecided AS tested, actives, enrichment,
       pValue, qValue, better, unreadable
ORDER BY pValue, enrichment DESC, clusterId
