// The accounts that others answer and quote most
// Whether or not their posts were collected. Answers to oneself are left out. Where only a name is known, `id` is
// that with an @. `isUser` says whether the account has tweets in the study.
// @param limit How many to list
MATCH (by:User)-[:POSTED]->()-[e:REPLIES_TO|QUOTES]->(post)
OPTIONAL MATCH (author)-[:POSTED]->(post)
WITH by, e, coalesce(author.id, post.userId) AS id, coalesce(author.screenName, post.screenName) AS name
WHERE coalesce(id, name) IS NOT NULL AND NOT coalesce(by.id = id, toLower(by.screenName) = toLower(name), false)
// One record may give an account's id, another its name, and a third both.
WITH coalesce(id, '@' + toLower(name)) AS known, max(id) AS id, max(name) AS name, collect(DISTINCT by) AS accounts,
     count(CASE type(e) WHEN 'REPLIES_TO' THEN 1 END) AS replies, count(CASE type(e) WHEN 'QUOTES' THEN 1 END) AS quotes
WITH coalesce('@' + toLower(name), known) AS known, max(id) AS id, max(name) AS name, collect(accounts) AS lists,
     sum(replies) AS replies, sum(quotes) AS quotes
ORDER BY replies + quotes DESC, known LIMIT /*$limit*/ 10
OPTIONAL MATCH (u:User {id: coalesce(id, known)})
RETURN coalesce(id, known) AS id, name AS screenName, replies + quotes AS answers, replies, quotes,
       COUNT { UNWIND lists AS list UNWIND list AS by RETURN DISTINCT by } AS accounts,
       u IS NOT NULL AS isUser, u.leaning AS leaning
ORDER BY answers DESC, id
