// Activity cliffs: members of a cluster that differ in one R-group, and much in a property.
// The difference is in log units for a concentration, and the qualifier marks a bound.
// :param {clustering: 'default', property: 'pIC50', minDifference: 2}
CALL struclus.pairs($clustering, {property: $property, minDifference: $minDifference})
YIELD clusterId, a, b, position, groupA, groupB, qualifier, difference
RETURN clusterId, position, groupA, groupB, qualifier, difference,
       b.id AS highId, b.smiles AS highSmiles, a.id AS lowId, a.smiles AS lowSmiles
