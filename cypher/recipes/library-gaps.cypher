// The families that one dataset has and another lacks. The clustering must hold both: cluster them
// together, or cluster the first and place the second with struclus.assign.
// :param {clustering: 'default', has: 'vendor', lacks: 'inhouse'}
MATCH (c:Cluster {clustering: $clustering})<-[:IN_CLUSTER]-(m)
WITH c, count(CASE WHEN m.dataset = $has THEN 1 END) AS offered,
        count(CASE WHEN m.dataset = $lacks THEN 1 END) AS held
WHERE offered > 0 AND held = 0
MATCH (c)-[:HAS_REPRESENTATIVE {rank: 0}]->(core)
RETURN c.clusterId AS clusterId, offered, core.smiles AS core, core.smarts AS smarts
ORDER BY offered DESC, clusterId
