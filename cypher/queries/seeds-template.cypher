// A seeds file to name and correct
// The most retweeted accounts of the network's own groups, a, b and so on. Rename the sides, correct or delete
// rows, and pass the file to `analyze --seeds`. Groups that get one name are one side.
// @param limit How many accounts of each group
CALL polarization.groups({limit: /*$limit*/ 10}) YIELD group, users, userIds, retweeted, hashtags, clear
UNWIND range(0, size(userIds) - 1) AS k
MATCH (u:User {id: userIds[k]})
RETURN u.id AS user_id, u.screenName AS screen_name, group AS side, retweeted[k] AS retweeted,
       users AS users_in_half, trim(reduce(text = '', tag IN hashtags | text + ' #' + tag)) AS typical_hashtags,
       CASE WHEN NOT clear THEN 'A shuffled network divides about as well' END AS warning
ORDER BY side, k
