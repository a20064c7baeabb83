// Activity cliffs: two members of a cluster that have the same core, consist mostly of it, and
// differ much in a property. For each core, the five highest are compared with the five lowest.
// :param {clustering: 'default', property: 'pIC50', minDifference: 2, minCoverage: 0.7}
MATCH (c:Cluster {clustering: $clustering})<-[member:IN_CLUSTER]-(m)
WITH c, member, m, toFloatOrNull(m[$property]) AS value
WHERE member.coverage >= $minCoverage AND value IS NOT NULL AND NOT isNaN(value)
WITH c, member.rank AS rank, m, value ORDER BY value DESC, m.id
WITH c, rank, collect({m: m, value: value}) AS ranked
UNWIND ranked[..5] AS high
UNWIND reverse(ranked)[..5] AS low
WITH c, rank, high, low, high.value - low.value AS difference
WHERE difference >= $minDifference AND difference > 0
MATCH (c)-[:HAS_REPRESENTATIVE {rank: rank}]->(core)
RETURN c.clusterId AS clusterId, core.smiles AS core, difference,
       high.m.id AS highId, high.m.smiles AS highSmiles, low.m.id AS lowId, low.m.smiles AS lowSmiles
ORDER BY difference DESC, highId, lowId
