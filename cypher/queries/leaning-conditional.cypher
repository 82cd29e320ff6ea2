// Leaning, conditional on botness or influence
// Among the users who lean to a side: how they divide in each bin of botness or of influence percentile. `bySide` has
// a count for each of the study's sides, and `negative` and `positive` are those of its pair.
// @param on (botness|influencePercentile) The measure to condition on
// @param bins The number of bins between 0 and 1
MATCH (store:Ripplegraph)
WITH store, /*$on*/ 'botness' AS measure, /*$bins*/ 30 AS bins
CALL ripplegraph.tally('User', ['leaning'], [measure]) YIELD key, values WHERE key[0] <> 'neutral'
UNWIND values[0] AS value
WITH store, bins, key[0] AS leaning, CASE WHEN value >= 1 THEN bins - 1 ELSE toInteger(value * bins) END AS bin,
  count(*) AS users
WITH store, bins, bin, collect([leaning, users]) AS counts, sum(users) AS users
WITH bins, bin, users, [side IN [store.negativeSide, store.positiveSide] + store.sides |
  coalesce([c IN counts WHERE c[0] = side][0][1], 0)] AS counts
RETURN toFloat(bin) / bins AS from, (bin + 1.0) / bins AS to, users, counts[0] AS negative,
  counts[1] AS positive, toFloat(counts[1]) / users AS positiveShare, counts[2..] AS bySide
ORDER BY from
