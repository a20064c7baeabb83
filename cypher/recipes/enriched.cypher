// Clusters that hold more actives than chance would give them. A molecule is active if its property
// is at least the threshold; one without a number there does not count. z is the excess of actives
// in standard deviations of the hypergeometric distribution. Among thousands of clusters, expect
// some above 3 by chance.
// :param {clustering: 'default', property: 'pIC50', threshold: 7}
MATCH (:Clustering {name: $clustering})-[:HAS_CLUSTER|HAS_NOISE]->(c)<-[:IN_CLUSTER]-(m)
WITH c, toFloatOrNull(m[$property]) AS value
WHERE value IS NOT NULL AND NOT isNaN(value)
WITH c, count(*) AS tested, count(CASE WHEN value >= $threshold THEN 1 END) AS actives
WITH collect({c: c, tested: tested, actives: actives}) AS groups,
     sum(tested) AS total, sum(actives) AS allActives
UNWIND groups AS g
WITH g.c AS c, g.tested AS tested, g.actives AS actives, total, toFloat(allActives) / total AS rate
WHERE c:Cluster AND actives > rate * tested AND tested < total
MATCH (c)-[:HAS_REPRESENTATIVE {rank: 0}]->(core)
RETURN c.clusterId AS clusterId, core.smiles AS core, tested, actives,
       actives / (rate * tested) AS enrichment,
       (actives - rate * tested) / sqrt(tested * rate * (1 - rate) * (total - tested) / (total - 1)) AS z
ORDER BY z DESC, clusterId
