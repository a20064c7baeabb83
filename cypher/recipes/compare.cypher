// Where each cluster of one clustering went in another: the cluster that took most of its members
// (-1 is the noise), their Jaccard overlap, and into how many parts it broke.
// :param {first: 'default', second: 'fine'}
MATCH (a:Cluster {clustering: $first})<-[:IN_CLUSTER]-()-[:IN_CLUSTER]->(b:Cluster|Noise {clustering: $second})
WITH a, b, count(*) AS shared ORDER BY shared DESC, b.clusterId
WITH a, collect({b: b, shared: shared}) AS parts
WITH a, parts[0].b AS b, parts[0].shared AS shared, size(parts) AS parts
RETURN a.clusterId AS clusterId, a.size AS size, coalesce(b.clusterId, -1) AS wentTo, shared,
       toFloat(shared) / (a.size + b.size - shared) AS jaccard, parts
ORDER BY clusterId
