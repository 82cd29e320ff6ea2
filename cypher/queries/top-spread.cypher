// The accounts with the most spread
// Spread counts the retweets, quotes and replies below an account's tweets. `others` is how many other accounts wrote
// what lies below its originals, and `ownAnswers` how many of its tweets answer its own, as in a thread.
// It is empty if the study has no replies or quotes.
// @param limit How many to list
WITH COUNT { ()-[:REPLIES_TO]->() } + COUNT { ()-[:QUOTES]->() } AS answers WHERE answers > 0
CALL ripplegraph.top('User', 'spread', /*$limit*/ 10, 0) YIELD node AS u
CALL (u) { CALL influence.story({user: u.id}) YIELD userId RETURN count(*) - 1 AS others }
RETURN u.id AS id, u.screenName AS screenName, u.spread AS spread, u.tweets AS tweets, others,
       COUNT { MATCH (u)-[:POSTED]->(t) WHERE u IN [(t)-[:REPLIES_TO|QUOTES]->()<-[:POSTED]-(by) | by] } AS ownAnswers,
       u.followers AS followers, u.leaning AS leaning
ORDER BY spread DESC, id
