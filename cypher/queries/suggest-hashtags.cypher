// Suggest hashtags for each side
// Finds the users who use only one side's seeds, and lists the other hashtags that set them apart. The
// score is the log odds ratio between them and the other sides' users, in standard errors. With no seeds it starts from
// the lexicon in force. Nothing is applied: read the tweets, then add what you agree with to a lexicon.
// @param negative Seeds of the negative side, separated by commas
// @param positive Seeds of the positive side, separated by commas
// @param limit How many to suggest for each side
// @param minScore The weakest score to list
MATCH (store:Ripplegraph)
WITH store, [s IN /*$negative*/ [] | ripplegraph.fold(s)] AS negative,
            [s IN /*$positive*/ [] | ripplegraph.fold(s)] AS positive
WITH store, negative + positive AS given, positive
MATCH (seed:Hashtag) WHERE seed.name IN given OR (given = [] AND seed.side IS NOT NULL)
WITH given, seed, CASE WHEN given = [] THEN [store.negativeSide, store.positiveSide] ELSE ['negative', 'positive'] END AS pair,
  CASE WHEN given = [] THEN seed.side WHEN seed.name IN positive THEN 'positive' ELSE 'negative' END AS side
MATCH (seed)<-[:HAS_TAG]-()<-[:RETWEETS*0..1]-()<-[:POSTED]-(u)
WITH given, pair, u, collect(DISTINCT side) AS sides WHERE size(sides) = 1
WITH given, pair, sides[0] AS side, collect(u) AS members
WITH given, pair, collect({side: side, members: members}) AS groups, sum(size(members)) AS everyone
UNWIND groups AS group
WITH given, pair, everyone, group.side AS side, size(group.members) AS size, group.members AS members
UNWIND members AS u
MATCH (u)-[:POSTED]->()-[:RETWEETS*0..1]->()-[:HAS_TAG]->(h)
WHERE NOT h.name IN given AND (given <> [] OR h.side IS NULL)
WITH pair, everyone, side, size, h, count(DISTINCT u) AS users
WITH pair, everyone, h, collect({side: side, size: size, users: users}) AS counts, sum(users) AS allUsers
UNWIND counts AS own
WITH *, own.users + 0.5 AS a, own.size - own.users + 0.5 AS b, allUsers - own.users + 0.5 AS c,
  everyone - own.size - (allUsers - own.users) + 0.5 AS d
WITH *, log(a * d / (b * c)) / sqrt(1 / a + 1 / b + 1 / c + 1 / d) AS z
WHERE z >= /*$minScore*/ 2.0
WITH * ORDER BY z DESC, h.name
WITH own.side AS suggestedSide, collect([h.name, z, own.users, allUsers - own.users]
  + [side IN pair | coalesce([each IN counts WHERE each.side = side][0].users, 0)])[../*$limit*/ 25] AS best
UNWIND best AS row
RETURN row[0] AS hashtag, suggestedSide, row[1] AS score, row[4] AS negativeUsers, row[5] AS positiveUsers,
  row[2] AS sideUsers, row[3] AS otherUsers
ORDER BY suggestedSide, score DESC, hashtag
