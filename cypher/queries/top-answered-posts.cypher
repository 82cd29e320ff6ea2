// The answered and quoted posts with the most spread
// With those that were not collected, whose spread is that of their replies and quotes in the study.
// @param limit How many to list
MATCH (answer)-[e:REPLIES_TO|QUOTES]->(post)
WITH post, count(CASE type(e) WHEN 'REPLIES_TO' THEN 1 END) AS replies, count(CASE type(e) WHEN 'QUOTES' THEN 1 END) AS quotes,
     sum(CASE WHEN type(e) = 'REPLIES_TO' OR NOT (answer)-[:REPLIES_TO]->() THEN 1 + answer.spread ELSE 0 END) AS below
WITH post, replies, quotes, coalesce(post.spread, below) AS spread
ORDER BY spread DESC, post.id LIMIT /*$limit*/ 10
OPTIONAL MATCH (u)-[:POSTED]->(post)
RETURN post.id AS id, post:Tweet AS collected, coalesce(u.id, post.userId) AS userId,
       coalesce(u.screenName, post.screenName) AS screenName, post.text AS text, spread, replies, quotes,
       COUNT { (post)<-[:RETWEETS]-() } AS retweets
ORDER BY spread DESC, id
