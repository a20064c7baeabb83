// Clusters that hold more actives than chance would give them, the most significant first. A molecule
// is active if its property is at least as good as the threshold: an IC50 at most that, and a pIC50 at
// least that. For classes, give a list such as ['CA', 'CM'] as the threshold. Of the clusters with a
// qValue below 0.05, expect one in twenty to be there by chance. z is the excess of actives in
// standard deviations.
// :param {clustering: 'default', property: 'pIC50', threshold: 7}
CALL struclus.activity($clustering, {property: $property, active: $threshold})
YIELD clusterId, cluster, measured, undecided, actives, hitRate, enrichment, pValue, qValue, better, unreadable
WITH collect({clusterId: clusterId, cluster: cluster, tested: measured - undecided, actives: actives,
              hitRate: hitRate, enrichment: enrichment, pValue: pValue, qValue: qValue, better: better,
              unreadable: unreadable}) AS rows, sum(measured - undecided) AS inClusters
WITH rows, inClusters + COUNT {
  MATCH (:Clustering {name: $clustering})-[:HAS_NOISE]->()<-[:IN_CLUSTER]-(m)
  WHERE toStringOrNull(m[$property]) =~ CASE WHEN $threshold IS :: LIST<ANY> THEN '.+' ELSE '.*\\d.*' END
} AS total
UNWIND rows AS r
WITH r, r.cluster AS cluster, total WHERE r.enrichment > 1
MATCH (cluster)-[:HAS_REPRESENTATIVE {rank: 0}]->(core)
WITH r, core, total, r.hitRate / r.enrichment AS rate
RETURN r.clusterId AS clusterId, core.smiles AS core, r.tested AS tested, r.actives AS actives,
       r.enrichment AS enrichment,
       (r.actives - rate * r.tested) / sqrt(r.tested * rate * (1 - rate) * (total - r.tested) / (total - 1)) AS z,
       r.pValue AS pValue, r.qValue AS qValue, r.better AS better, r.unreadable AS unreadable
ORDER BY pValue, enrichment DESC, clusterId
