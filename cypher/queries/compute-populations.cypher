// Compute populations
// Writes each User's population, from their status and botness; the first match wins. `analyze`
// repeats this until `changed` is below the batch size.
// @param batch The most users to change in one transaction
MATCH (store:Ripplegraph)
WITH store.botThreshold AS bot, store.humanThreshold AS human
CALL ripplegraph.reclassified() YIELD node AS u
WITH u, CASE WHEN u.status = 'suspended' THEN 'Suspended'
             WHEN u.status = 'protected' THEN 'Protected'
             WHEN u.botness >= bot THEN 'Bot'
             WHEN u.botness <= human THEN 'Human'
             ELSE 'Unclassified' END AS population
WHERE coalesce(u.population, '') <> population
WITH u, population LIMIT /*$batch*/ 250000
SET u.population = population
RETURN count(u) AS changed
