// What users are searched, filtered and sorted by. Only engaged users have a polarization, or a leaning by hashtags.
MATCH (store:Ripplegraph)
WITH store.leaningFrom = 'network' AS byNetwork, store.networkFrom IS NOT NULL AS placed
MATCH (u:User)
WITH u, byNetwork, placed, u.engagement AS engagement
RETURN u.id AS id, coalesce(u.screenName, '') + ' ' + coalesce(u.name, '') AS names,
       coalesce(u.population, '') AS population,
       coalesce(CASE WHEN byNetwork OR engagement > 0 THEN u.leaning END, 'none') AS leaning,
       u.influence AS influence, u.influence * u.tweets AS totalInfluence, u.spread AS spread,
       u.followers AS followers, u.tweets AS tweets, engagement,
       CASE WHEN engagement > 0 THEN u.polarization END AS polarization, u.botness AS botness,
       u.influencePercentile AS influencePercentile,
       CASE WHEN placed THEN u.networkPolarization END AS networkPolarization
