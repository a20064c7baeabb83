// The members of a cluster, those that its core explains best first.
// :param {clustering: 'demo', clusterId: 0}
MATCH (c:Cluster {clustering: $clustering, clusterId: $clusterId})<-[member:IN_CLUSTER]-(m)
MATCH (c)-[:HAS_REPRESENTATIVE {rank: member.rank}]->(core)
RETURN m.id AS id, m.name AS name, m.smiles AS smiles, member.coverage AS coverage, core.smarts AS smarts
ORDER BY coverage DESC, id
