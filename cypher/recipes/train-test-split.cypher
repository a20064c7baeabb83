// A train and test split in which no cluster is on both sides. With a share of 0.2, every fifth
// cluster by size is for testing, and every fifth structure of the noise. The largest clusters are
// for training, so the test set has somewhat less than its share.
// :param {clustering: 'demo', testShare: 0.2}
CALL {
  MATCH (c:Cluster {clustering: $clustering})<-[:IN_CLUSTER]-(m)
  RETURN m, c.clusterId AS clusterId, c.clusterId AS turn
  UNION ALL
  MATCH (:Noise {clustering: $clustering})<-[:IN_CLUSTER]-(m)
  WITH coalesce(m.smiles, m.id) AS structure, collect(m) AS copies ORDER BY structure
  WITH collect(copies) AS noise
  UNWIND range(0, size(noise) - 1) AS turn
  UNWIND noise[turn] AS m
  RETURN m, -1 AS clusterId, turn
}
RETURN m.id AS id, m.smiles AS smiles, clusterId,
       CASE WHEN floor((turn + 1) * $testShare) > floor(turn * $testShare) THEN 'test' ELSE 'train' END AS side
