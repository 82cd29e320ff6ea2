// Do bots take one side more often than other accounts?
// Among the users who lean to a side: the side on which bots are more common, the share of bots and of all other
// accounts that take it, and Fisher's exact p-value. No row with fewer than five of either.
MATCH (store:Ripplegraph)
WITH store.negativeSide AS negative, store.positiveSide AS positive, store.leaningFrom = 'network' AS byNetwork
MATCH (u:User) WHERE (byNetwork OR u.engagement > 0) AND u.leaning IN [negative, positive]
WITH negative, positive, u.population = 'Bot' AS bot, u.leaning = positive AS isPositive
WITH negative, positive, count(CASE WHEN bot THEN 1 END) AS bots, count(CASE WHEN NOT bot THEN 1 END) AS others,
     count(CASE WHEN bot AND isPositive THEN 1 END) AS a, count(CASE WHEN NOT bot AND isPositive THEN 1 END) AS b
WHERE bots >= 5 AND others >= 5
WITH *, a * others > b * bots AS toPositive, ripplegraph.fisher(a, bots - a, b, others - b) AS pValue
RETURN CASE WHEN toPositive THEN positive ELSE negative END AS side, bots, others,
       toFloat(CASE WHEN toPositive THEN a ELSE bots - a END) / bots AS botShare,
       toFloat(CASE WHEN toPositive THEN b ELSE others - b END) / others AS otherShare,
       pValue, pValue <= 0.05 AS significant
