// Those ids that are tweets', each with what else its removal touches.
UNWIND $ids AS id
MATCH (t:Tweet {id: id})
OPTIONAL MATCH (u)-[:POSTED]->(t)
RETURN id, [(t)-[:RETWEETS]->(original) | original.id][0] AS original, COUNT { (t)<-[:RETWEETS]-() } AS retweets,
       u.id AS userId, u.screenName AS screenName, COUNT { (u)-[:POSTED]->() } AS posted,
       CASE WHEN u.botnessSource = 'imported' THEN u.botness END AS botness, u.status AS status
