// `export tweets`
MATCH (t:Tweet)
OPTIONAL MATCH (u)-[:POSTED]->(t)
OPTIONAL MATCH (t)-[:RETWEETS]->(retweeted)
OPTIONAL MATCH (t)-[edge:MAY_RETWEET {rank: 1}]->(parent)
WITH *, coalesce(retweeted, t) AS original
RETURN t.id AS id, original.id AS cascadeId, u.id AS userId, retweeted IS NOT NULL AS retweet,
       parent.id AS likeliestParentId, edge.probability AS parentProbability, original.text AS text,
       COLLECT { MATCH (original)-[:HAS_TAG]->(h) RETURN h.name ORDER BY h.name } AS hashtags,
       t.createdAt AS createdAt, t.followers AS followers, t.influence AS influence, t.observed AS observed,
       t.quotedId AS quotedId, t.replyToId AS replyToId, t.parentId AS parentId,
       t.spread AS spread, t.reportedRetweets AS reportedRetweets,
       COLLECT { MATCH (original)-[:LINKS_TO]->(link) RETURN link.url ORDER BY link.url } AS links,
       COLLECT { MATCH (original)-[:MENTIONS]->(account) RETURN DISTINCT account.id AS id ORDER BY id } AS mentions
