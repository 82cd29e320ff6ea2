// A seeds file to name and correct
// The most retweeted accounts of the network's own two halves, a and b. Rename the sides, correct or delete
// rows, and pass the file to `analyze --seeds`.
// @param limit How many accounts of each half
CALL polarization.split({limit: /*$limit*/ 10}) YIELD half, users, userIds, retweeted, hashtags, twoSided
UNWIND range(0, size(userIds) - 1) AS k
MATCH (u:User {id: userIds[k]})
RETURN u.id AS user_id, u.screenName AS screen_name, half AS side, retweeted[k] AS retweeted,
       users AS users_in_half, trim(reduce(text = '', tag IN hashtags | text + ' #' + tag)) AS typical_hashtags,
       CASE WHEN NOT twoSided THEN 'A shuffled network divides about as well' END AS warning
ORDER BY side, k
