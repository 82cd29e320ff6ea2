// Most influential users
// By the mean influence of their tweets.
// @param limit How many to list
MATCH (u:User)
WITH u ORDER BY u.influence DESC, u.id LIMIT /*$limit*/ 20
RETURN u.id AS id, u.screenName AS screenName, u.influence AS influence, u.tweets AS tweets,
       u.followers AS followers, u.leaning AS leaning, u.botness AS botness, u.population AS population
