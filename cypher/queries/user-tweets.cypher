// One user's tweets
// The most influential first, each with the cascade that it belongs to.
// @param id The user's id
// @param limit How many to list
MATCH (:User {id: /*$id*/ ''})-[:POSTED]->(t)
WITH t ORDER BY t.influence DESC, t.id LIMIT /*$limit*/ 50
OPTIONAL MATCH (t)-[:RETWEETS]->(retweeted)
WITH t, retweeted IS NOT NULL AS retweet, coalesce(retweeted, t) AS original
RETURN t.id AS id, t.createdAt AS createdAt, retweet, t.influence AS influence, original.id AS cascadeId,
       1 + COUNT { (original)<-[:RETWEETS]-() } AS cascadeSize, original.text AS text, t.spread AS spread
ORDER BY influence DESC, id
