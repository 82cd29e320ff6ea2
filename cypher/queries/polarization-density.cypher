// Density of polarization
// Over the users who used at least one hashtag of a side; or of networkPolarization, where leanings come from it.
// With more than two sides, only over the users of the study's pair.
MATCH (store:Ripplegraph)
WITH store.leaningFrom = 'network' AS byNetwork
CALL ripplegraph.tally('User', [], [CASE WHEN byNetwork THEN 'networkPolarization' ELSE 'polarization' END]) YIELD values
UNWIND values[0] AS value
WITH ripplegraph.density(value, -1.0, 1.0) AS points
UNWIND points AS point
RETURN point.x AS polarization, point.density AS density
