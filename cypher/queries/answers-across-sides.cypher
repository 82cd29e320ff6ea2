// Who answers and quotes whom, across the sides
// Replies and quotes by the leaning of their author and of the account that they are aimed at; 'none' without one.
// Answers to oneself, and to posts of unknown authors, are left out.
MATCH (store:Ripplegraph) WHERE store.negativeSide IS NOT NULL
MATCH (by:User)-[:POSTED]->()-[e:REPLIES_TO|QUOTES]->(post)
OPTIONAL MATCH (author)-[:POSTED]->(post)
WITH store, by, e, coalesce(author.id, post.userId) AS id WHERE id <> by.id
OPTIONAL MATCH (to:User {id: id})
WITH e, by, [u IN [by, to] | CASE WHEN u.leaning IN store.sides THEN u.leaning ELSE 'none' END] AS sides
RETURN sides[0] AS fromLeaning, sides[1] AS toLeaning, count(CASE type(e) WHEN 'REPLIES_TO' THEN 1 END) AS replies,
       count(CASE type(e) WHEN 'QUOTES' THEN 1 END) AS quotes, count(DISTINCT by) AS accounts
ORDER BY fromLeaning, toLeaning
