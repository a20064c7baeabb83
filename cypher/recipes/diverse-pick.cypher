// A diverse pick: the most typical member of each cluster, from the largest cluster down.
// :param {clustering: 'demo', count: 96}
MATCH (c:Cluster {clustering: $clustering})-[:HAS_EXEMPLAR]->(m)
RETURN c.clusterId AS clusterId, c.size AS size, m.id AS id, m.name AS name, m.smiles AS smiles
ORDER BY clusterId LIMIT toInteger($count)
