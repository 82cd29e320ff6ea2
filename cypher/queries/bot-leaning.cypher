// Do bots take one side more often than other accounts?
// Among the users who lean to a side: the side on which bots are most clearly more common, the share of bots and of all
// other accounts that take it, and Fisher's exact p-value. With more than two sides, that is multiplied by their number.
// No row with fewer than five of either.
MATCH (store:Ripplegraph)
CALL ripplegraph.tally('User', ['leaning', 'population']) YIELD key, count WHERE key[0] IN store.sides
WITH store.sides AS sides, key[0] AS leaning, sum(CASE WHEN key[1] = 'Bot' THEN count ELSE 0 END) AS a,
     sum(CASE WHEN key[1] <> 'Bot' THEN count ELSE 0 END) AS b
WITH sides, collect({side: leaning, a: a, b: b}) AS counts, sum(a) AS bots, sum(b) AS others
WHERE bots >= 5 AND others >= 5
UNWIND range(0, size(sides) - 1) AS k
WITH *, coalesce([c IN counts WHERE c.side = sides[k]][0], {a: 0, b: 0}) AS c
WHERE c.a * others >= c.b * bots
WITH *, ripplegraph.fisher(c.a, bots - c.a, c.b, others - c.b) * CASE size(sides) WHEN 2 THEN 1 ELSE size(sides) END AS p
ORDER BY p, k LIMIT 1
RETURN sides[k] AS side, bots, others, toFloat(c.a) / bots AS botShare, toFloat(c.b) / others AS otherShare,
  CASE WHEN p > 1 THEN 1.0 ELSE p END AS pValue, p <= 0.05 AS significant
