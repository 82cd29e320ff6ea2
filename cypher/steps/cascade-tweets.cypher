// A cascade's tweets, the original first.
MATCH (store:Ripplegraph), (original:Tweet {id: $id})
// The author of a Bluesky repost helps to find the parent that another names.
WITH original, store.follows IS NOT NULL OR $id STARTS WITH 'at://' AS needsAuthors
UNWIND [original] + [(original)<-[:RETWEETS]-(retweet) | retweet] AS t
WITH t, CASE WHEN needsAuthors THEN [(u)-[:POSTED]->(t) | u][0] END AS author
RETURN t.id AS id, t.createdAt AS createdAt, t.followers AS followers, t.parentId AS parentId, author.id AS userId,
       author.follows AS follows
