// Distributions of every measure
// What `distribution` gives, for all measures and groupings in one pass over the users.
WITH ['influence', 'cascadesStarted', 'retweets', 'followers', 'favourites', 'engagement'] AS measures
CALL ripplegraph.tally('User', ['population', 'leaning', 'engagement > 0'], measures) YIELD key, values
UNWIND [['population', 'All'], ['population', coalesce(key[0], 'Unclassified')]]
  + CASE WHEN key[1] <> 'neutral' THEN [['side', key[1]]] ELSE [] END
  + CASE WHEN key[1] <> 'neutral' AND key[0] = 'Bot' THEN [['botSide', key[1]]] ELSE [] END AS grouping
UNWIND [k IN range(0, size(measures) - 1) WHERE measures[k] <> 'engagement' OR key[2]] AS k
WITH measures[k] AS measure, grouping, ripplegraph.summarize(collect(values[k])) AS d WHERE d IS NOT NULL
RETURN measure, grouping[0] AS by, grouping[1] AS group, d.count AS users, d.mean AS mean, d.min AS min,
       d.lowWhisker AS lowWhisker, d.q1 AS q1, d.median AS median, d.q3 AS q3, d.highWhisker AS highWhisker,
       d.max AS max, d.ccdfValues AS ccdfValues, d.ccdfShares AS ccdfShares
ORDER BY measure, by, group
