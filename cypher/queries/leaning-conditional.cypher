// Leaning, conditional on botness or influence
// Among the users who lean to a side: how they divide in each bin of botness or of influence percentile.
// @param on (botness|influencePercentile) The measure to condition on
// @param bins The number of bins between 0 and 1
MATCH (store:Ripplegraph)
WITH /*$on*/ 'botness' AS measure, /*$bins*/ 30 AS bins, store.leaningFrom = 'network' AS byNetwork,
     store.positiveSide AS positiveSide
MATCH (u:User) WHERE (byNetwork OR u.engagement > 0) AND u.leaning <> 'neutral' AND u[measure] IS NOT NULL
WITH bins, u.leaning = positiveSide AS isPositive,
     CASE WHEN u[measure] >= 1 THEN bins - 1 ELSE toInteger(u[measure] * bins) END AS bin
WITH bins, bin, count(*) AS users, count(CASE WHEN isPositive THEN 1 END) AS positive
RETURN toFloat(bin) / bins AS from, (bin + 1.0) / bins AS to, users, users - positive AS negative,
       positive, toFloat(positive) / users AS positiveShare
ORDER BY from
