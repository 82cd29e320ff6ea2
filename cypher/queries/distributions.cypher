// Distributions of every measure
// What `distribution` gives, for all measures and groupings in one pass over the users.
CALL () {
  MATCH (store:Ripplegraph)
  WITH store.leaningFrom = 'network' AS byNetwork
  MATCH (u:User)
  WITH u, byNetwork, u.population AS population, u.engagement AS engagement
  WITH u, population, engagement, CASE WHEN byNetwork OR engagement > 0 THEN u.leaning END AS leaning
  RETURN population, leaning, collect(u.influence) AS influence, collect(u.cascadesStarted) AS cascadesStarted,
         collect(u.retweets) AS retweets, collect(u.followers) AS followers, collect(u.favourites) AS favourites,
         collect(CASE WHEN engagement > 0 THEN engagement END) AS engagement
}
UNWIND [['population', 'All'], ['population', population]]
       + CASE WHEN leaning <> 'neutral' THEN [['side', leaning]] ELSE [] END
       + CASE WHEN leaning <> 'neutral' AND population = 'Bot' THEN [['botSide', leaning]] ELSE [] END AS grouping
UNWIND [['influence', influence], ['cascadesStarted', cascadesStarted], ['retweets', retweets],
        ['followers', followers], ['favourites', favourites], ['engagement', engagement]] AS measured
UNWIND measured[1] AS value
WITH measured[0] AS measure, grouping, ripplegraph.distribution(value) AS d
RETURN measure, grouping[0] AS by, grouping[1] AS group, d.count AS users, d.mean AS mean, d.min AS min,
       d.lowWhisker AS lowWhisker, d.q1 AS q1, d.median AS median, d.q3 AS q3, d.highWhisker AS highWhisker,
       d.max AS max, d.ccdfValues AS ccdfValues, d.ccdfShares AS ccdfShares
ORDER BY measure, by, group
