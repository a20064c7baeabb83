// Activity cliffs: members of a cluster that differ in one R-group, and much in a property.
// The difference is in log units for a concentration, and the qualifier marks a bound.
// :param {clustering: 'default', property: 'pIC50', minDifference: 2}
CALL struclus.pairs($clustering, {property: $property, minDifference: $minDifference})
YIELD clusterId, a, b, position, groupA, groupB, qualifier, difference
WITH *, COLLECT {
  MATCH (b)-[member:IN_CLUSTER]->(:Cluster {clustering: $clustering})-[has:HAS_REPRESENTATIVE]->(r)
  WHERE has.rank = member.rank RETURN r.smiles
}[0] AS core
RETURN clusterId, core, position, groupA, groupB, qualifier, difference,
       b.id AS highId, b.smiles AS highSmiles, a.id AS lowId, a.smiles AS lowSmiles
