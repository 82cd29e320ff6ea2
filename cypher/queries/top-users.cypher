// Most influential users
// By the mean influence of their tweets, or by its total, which one lucky tweet sways less.
// @param by (mean|total) What to rank by
// @param limit How many to list
MATCH (u:User)
WITH u, CASE /*$by*/ 'mean' WHEN 'total' THEN u.influence * u.tweets ELSE u.influence END AS score
ORDER BY score DESC, u.id LIMIT /*$limit*/ 20
RETURN u.id AS id, u.screenName AS screenName, u.influence AS influence, u.tweets AS tweets,
       u.followers AS followers, u.leaning AS leaning, u.botness AS botness, u.population AS population
