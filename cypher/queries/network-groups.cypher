// The network's own groups
// Each with its most retweeted accounts, its typical hashtags, and the share of its ties that stay inside it. Unless
// `clear` is true, a shuffled network divides about as well, and there are only two halves. A group is `unnamed` if the
// study's seeds leave it without a side.
// @param limit How many accounts of each group
MATCH (store:Ripplegraph)
CALL polarization.groups({limit: /*$limit*/ 10})
YIELD group, users, userIds, retweeted, hashtags, inside, assortativity, shuffledAssortativity, clear
RETURN group, users, hashtags, inside, assortativity, shuffledAssortativity, clear,
  group IN coalesce(store.networkUnnamed, []) AS unnamed, COLLECT {
    UNWIND range(0, size(userIds) - 1) AS k
    MATCH (u:User {id: userIds[k]})
    RETURN u {.id, .screenName, retweeted: retweeted[k]} ORDER BY k
  } AS accounts
