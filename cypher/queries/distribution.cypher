// Distribution of a measure, by group
// For each group: the mean, a box summary, and the CCDF (the share of users at or above each value).
// Engagement is taken over the users who have any. `side` groups users by the side they lean to, and
// `botSide` does the same for bots alone.
// @param measure (influence|cascadesStarted|retweets|followers|favourites|engagement) What to summarize
// @param by (population|side|botSide) How to group users
MATCH (store:Ripplegraph)
WITH /*$measure*/ 'influence' AS measure, /*$by*/ 'population' AS by, store.leaningFrom = 'network' AS byNetwork
MATCH (u:User)
WHERE by = 'population'
   OR ((byNetwork OR u.engagement > 0) AND u.leaning <> 'neutral' AND (by = 'side' OR u.population = 'Bot'))
WITH u, by, measure, u[measure] AS value
WHERE value > 0 OR (value = 0 AND measure <> 'engagement')
UNWIND CASE by WHEN 'population' THEN ['All', u.population] ELSE [u.leaning] END AS group
WITH group, ripplegraph.distribution(value) AS d
RETURN group, d.count AS users, d.mean AS mean, d.min AS min, d.lowWhisker AS lowWhisker, d.q1 AS q1,
       d.median AS median, d.q3 AS q3, d.highWhisker AS highWhisker, d.max AS max,
       d.ccdfValues AS ccdfValues, d.ccdfShares AS ccdfShares
ORDER BY group
