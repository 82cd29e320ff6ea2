// Density of botness
// Over all users who have a botness, and over those of them who lean to a side.
MATCH (u:User) WHERE u.botness IS NOT NULL
WITH ripplegraph.density(u.botness, 0.0, 1.0) AS everyone,
     ripplegraph.density(CASE WHEN u.leaning <> 'neutral' THEN u.botness END, 0.0, 1.0) AS polarized
UNWIND range(0, size(everyone) - 1) AS i
RETURN everyone[i].x AS botness, everyone[i].density AS everyone, polarized[i].density AS polarized
