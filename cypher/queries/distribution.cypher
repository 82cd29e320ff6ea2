// Distribution of a measure, by group
// For each group: the mean, a box summary, and the CCDF (the share of users at or above each value).
// Engagement is taken over the users who have any. `side` groups users by the side they lean to, and
// `botSide` does the same for bots alone.
// @param measure (influence|cascadesStarted|retweets|followers|favourites|engagement) What to summarize
// @param by (population|side|botSide) How to group users
WITH /*$measure*/ 'influence' AS measure, /*$by*/ 'population' AS by
CALL ripplegraph.tally('User', ['population', 'leaning', 'engagement > 0'], [measure]) YIELD key, values
WHERE (measure <> 'engagement' OR key[2])
  AND (by = 'population' OR (key[1] <> 'neutral' AND (by = 'side' OR key[0] = 'Bot')))
UNWIND CASE by WHEN 'population' THEN ['All', coalesce(key[0], 'Unclassified')] ELSE [key[1]] END AS group
WITH group, ripplegraph.summarize(collect(values[0])) AS d WHERE d IS NOT NULL
RETURN group, d.count AS users, d.mean AS mean, d.min AS min, d.lowWhisker AS lowWhisker, d.q1 AS q1,
       d.median AS median, d.q3 AS q3, d.highWhisker AS highWhisker, d.max AS max,
       d.ccdfValues AS ccdfValues, d.ccdfShares AS ccdfShares
ORDER BY group
