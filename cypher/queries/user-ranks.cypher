// Top users under every model
// The most influential users by mean and by total influence, with their rank under each preset.
// @param limit How many to list of each
CALL influence.ranks({limit: /*$limit*/ 20})
YIELD by, rank, userId, influence, totalInfluence, paperRank, casinRank, burstRank
MATCH (u:User {id: userId})
RETURN by, rank, u.id AS id, u.screenName AS screenName, influence, totalInfluence, paperRank, casinRank, burstRank,
       u.tweets AS tweets, u.followers AS followers, u.leaning AS leaning, u.botness AS botness, u.population AS population
ORDER BY by, rank, id
