// One step down the tree of cores, the largest first: the roots if coreId is null, and else the children
// of that core. Call struclus.hierarchy first. `own` counts the molecules that go no deeper.
// :param {clustering: 'demo', coreId: null}
MATCH (parent)-[:HAS_CORE]->(core:Core {clustering: $clustering})
WHERE parent.coreId = $coreId OR ($coreId IS NULL AND core.level = 0)
RETURN core.coreId AS coreId, core.name AS name, core.smiles AS smiles, core.moleculeCount AS molecules,
       COUNT { (core)<-[:IN_CORE]-() } AS own, COUNT { (core)-[:HAS_CORE]->() } AS children,
       [(core)<-[:IS_CORE]-()<-[:HAS_REPRESENTATIVE]-(c:Cluster) | c.clusterId] AS clusterIds
ORDER BY molecules DESC, coreId
