// A cascade's tweets, the original first.
MATCH (original:Tweet {id: $id})
UNWIND [original] + [(original)<-[:RETWEETS]-(retweet) | retweet] AS t
// The author of a Bluesky repost helps to find the parent that another names.
RETURN t.id AS id, t.createdAt AS createdAt, t.followers AS followers, t.parentId AS parentId,
       CASE WHEN $id STARTS WITH 'at://' THEN [(u)-[:POSTED]->(t) | u.id][0] END AS userId
