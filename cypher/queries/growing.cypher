// The cascades that are growing fastest
// By their retweets in the window that ends with the study's latest retweet; `before` counts those of the window before.
// `drivers` are the accounts that the most of them came straight from. That is known for `named` of them, and inferred
// for the rest.
// @param window Seconds
// @param limit How many to list
CALL influence.growing({window: /*$window*/ 600, limit: /*$limit*/ 10})
YIELD cascadeId, retweets, recent, before, named, drivers, until
MATCH (original:Tweet {id: cascadeId})
OPTIONAL MATCH (author)-[:POSTED]->(original)
RETURN cascadeId, author.id AS userId, author.screenName AS screenName, original.text AS text, retweets, recent, before,
       named, until, COLLECT {
         UNWIND drivers AS driver
         MATCH (u:User {id: driver.userId})
         RETURN driver {.*, screenName: u.screenName} ORDER BY driver.retweets DESC, u.id
       } AS drivers
ORDER BY recent DESC, cascadeId
