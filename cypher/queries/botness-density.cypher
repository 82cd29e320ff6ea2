// Density of botness
// Over all users who have a botness, and over those of them who lean to a side.
CALL ripplegraph.tally('User', ['leaning'], ['botness']) YIELD key, values
WITH key[0] <> 'neutral' AS leans, values[0] AS scores
UNWIND scores AS botness
WITH ripplegraph.density(botness, 0.0, 1.0) AS everyone,
     ripplegraph.density(CASE WHEN leans THEN botness END, 0.0, 1.0) AS polarized
UNWIND range(0, size(everyone) - 1) AS i
RETURN everyone[i].x AS botness, everyone[i].density AS everyone, polarized[i].density AS polarized
