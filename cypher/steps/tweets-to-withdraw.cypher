// Some Bluesky accounts' posts and reposts, and all reposts of those posts. Reposts come first.
UNWIND $ids AS id
CALL (id) {
  MATCH (own:Tweet) WHERE own.id STARTS WITH 'at://' + id + '/' RETURN own
  UNION
  MATCH (:User {id: id})-[:POSTED]->(own) RETURN own
}
MATCH (own)<-[:RETWEETS*0..1]-(t)
WITH DISTINCT t
RETURN t.id AS id, EXISTS { (t)-[:RETWEETS]->() } AS repost,
       head([(u)-[:POSTED]->(t) WHERE NOT u.id IN $ids AND u.followers IS NOT NULL | properties(u)]) AS bystander
ORDER BY repost DESC
