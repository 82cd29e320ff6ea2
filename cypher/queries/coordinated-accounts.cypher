// The accounts in groups that retweet together
// All of them, by the usual settings. That is evidence, and no proof of automation.
CALL coordination.pairs() YIELD userId, otherId
UNWIND [userId, otherId] AS id
RETURN DISTINCT id ORDER BY id
