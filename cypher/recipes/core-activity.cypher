// The hit rate of every core, over all molecules at or below it, beside that of its parent: a core far
// above its parent adds what matters. Call struclus.hierarchy first. A molecule is active if its value
// is at least as good as the threshold, or is among a list of classes such as ['CA', 'CM']. A bound such
// as '> 99.5' is left out only if it does not decide.
// :param {clustering: 'default', property: 'pIC50', better: 'higher', threshold: 7, minTested: 5}
MATCH (own:Core {clustering: $clustering})
OPTIONAL MATCH (own)<-[:IN_CORE]-(m)
WITH own, trim(toStringOrNull(m[$property])) AS text, CASE $better WHEN 'lower' THEN -1 ELSE 1 END AS sign
WITH own, text, sign * CASE left(text, 1) WHEN '>' THEN 1 WHEN '<' THEN -1 ELSE 0 END AS side,
     sign * toFloatOrNull(ltrim(text, '<>=~ ')) - sign * toFloatOrNull($threshold) AS margin
WITH own, CASE WHEN $threshold IS :: LIST<ANY> THEN text IN [] + $threshold
               WHEN margin >= 0 AND side >= 0 THEN true
               WHEN margin <= 0 AND side <= 0 THEN false END AS active
WITH own, count(active) AS tested, sum(toInteger(active)) AS actives
MATCH (core:Core)-[:HAS_CORE*0..]->(own)
WITH core, sum(tested) AS tested, sum(actives) AS actives ORDER BY core.coreId
WITH collect({core: core, tested: tested, actives: actives,
              hitRate: 1.0 * actives / nullIf(tested, 0)}) AS byId
UNWIND [r IN byId WHERE r.tested > 0 AND r.tested >= $minTested] AS r
WITH byId, r, r.core AS core
OPTIONAL MATCH (parent:Core)-[:HAS_CORE]->(core)
RETURN core.coreId AS coreId, core.level AS level, core.name AS name, core.smiles AS smiles,
       r.tested AS tested, r.actives AS actives, r.hitRate AS hitRate,
       parent.coreId AS parentId, byId[parent.coreId].hitRate AS parentHitRate
ORDER BY hitRate DESC, tested DESC, coreId
