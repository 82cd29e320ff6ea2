// The network's own two halves
// Each half with its most retweeted accounts and its typical hashtags. Unless twoSided is true, a shuffled
// network divides about as well.
// @param limit How many accounts of each half
CALL polarization.split({limit: /*$limit*/ 10})
YIELD half, users, userIds, retweeted, hashtags, assortativity, shuffledAssortativity, twoSided
RETURN half, users, hashtags, assortativity, shuffledAssortativity, twoSided, COLLECT {
  UNWIND range(0, size(userIds) - 1) AS k
  MATCH (u:User {id: userIds[k]})
  RETURN u {.id, .screenName, retweeted: retweeted[k]} ORDER BY k
} AS accounts
