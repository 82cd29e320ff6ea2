// Gives a batch of users their affinities, in a store from when there were only two sides.
MATCH (store:Ripplegraph)
MATCH (u:User) WHERE u.leaning IS NOT NULL AND u.affinities IS NULL
WITH u, CASE store.leaningFrom WHEN 'network' THEN u.networkPolarization ELSE u.polarization END AS polarization
WHERE polarization IS NOT NULL
WITH u, polarization LIMIT $batch
SET u.affinities = [(1 - polarization) / 2, (1 + polarization) / 2]
RETURN count(u) AS changed
