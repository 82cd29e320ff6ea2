// Suggest hashtags for each side
// Finds the users who use only one side's seeds, and lists the other hashtags that set them apart. The
// score is the log odds ratio between the two groups, in standard errors. With no seeds it starts from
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
WITH store, given, seed, seed.name IN positive OR (given = [] AND seed.side = store.positiveSide) AS isPositive
MATCH (seed)<-[:HAS_TAG]-()<-[:RETWEETS*0..1]-()<-[:POSTED]-(u)
WITH store, given, u, collect(DISTINCT isPositive) AS sides WHERE size(sides) = 1
WITH store, given, collect([u, sides[0]]) AS members,
     count(CASE WHEN sides[0] THEN 1 END) AS positives, count(CASE WHEN NOT sides[0] THEN 1 END) AS negatives
UNWIND members AS member
WITH store, given, positives, negatives, member[0] AS u, member[1] AS isPositive
MATCH (u)-[:POSTED]->()-[:RETWEETS*0..1]->()-[:HAS_TAG]->(h)
WHERE NOT h.name IN given AND (given <> [] OR h.side IS NULL)
WITH store, given, positives, negatives, h, count(DISTINCT CASE WHEN isPositive THEN u END) AS positiveUsers,
     count(DISTINCT CASE WHEN NOT isPositive THEN u END) AS negativeUsers
WITH *, positiveUsers + 0.5 AS a, positives - positiveUsers + 0.5 AS b,
        negativeUsers + 0.5 AS c, negatives - negativeUsers + 0.5 AS d
WITH *, log(a * d / (b * c)) / sqrt(1 / a + 1 / b + 1 / c + 1 / d) AS z
WHERE abs(z) >= /*$minScore*/ 2.0
WITH * ORDER BY abs(z) DESC, h.name
WITH CASE WHEN given = [] THEN CASE WHEN z > 0 THEN store.positiveSide ELSE store.negativeSide END
          WHEN z > 0 THEN 'positive' ELSE 'negative' END AS suggestedSide,
     collect([h.name, abs(z), negativeUsers, positiveUsers])[../*$limit*/ 25] AS best
UNWIND best AS row
RETURN row[0] AS hashtag, suggestedSide, row[1] AS score, row[2] AS negativeUsers, row[3] AS positiveUsers
ORDER BY suggestedSide, score DESC, hashtag
