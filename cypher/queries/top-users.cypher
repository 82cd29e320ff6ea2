// Most influential users
// By the mean influence of their tweets, or by its total, which one lucky tweet sways less.
// @param by (mean|total) What to rank by
// @param limit How many to list
CALL ripplegraph.top('User', CASE /*$by*/ 'mean' WHEN 'total' THEN 'influence * tweets' ELSE 'influence' END, /*$limit*/ 20)
YIELD node AS u
RETURN u.id AS id, u.screenName AS screenName, u.influence AS influence, u.tweets AS tweets,
       u.followers AS followers, u.leaning AS leaning, u.botness AS botness, u.population AS population
