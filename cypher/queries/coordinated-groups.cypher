// Groups that retweet together
// Accounts that retweet the same originals within moments, on more occasions than chance explains. That is evidence,
// and no proof of automation. Of a large group, the 30 most influential members stand for it in members, amplified
// (whom they retweeted together) and timeline (their retweets in 40 cascades, those with most together first).
// @param window Seconds within which two retweets count as together
// @param sitting Seconds within which one account's retweets count as one occasion
// @param fdr The share of false pairs to allow
// @param limit How many groups, from the largest down
CALL coordination.evidence({window: /*$window*/ 60, sitting: /*$sitting*/ 600, fdr: /*$fdr*/ 0.05})
YIELD group, userIds, size, cascades, reach, outsideReach, pairs, together, expected, pValue
WITH collect({group: group, userIds: userIds, size: size, cascades: cascades, reach: reach, outsideReach: outsideReach,
              pairs: pairs, together: together, expected: expected, pValue: pValue}) AS found,
     sum(size) AS allAccounts
UNWIND found[0../*$limit*/ 12] AS g
WITH g, size(found) AS allGroups, allAccounts, COLLECT {
  UNWIND g.userIds AS id
  MATCH (u:User {id: id})
  RETURN u ORDER BY u.influence * u.tweets DESC, u.id LIMIT 30
} AS members
WITH *, COLLECT {
  UNWIND members AS u
  MATCH (u)-[:POSTED]->(retweet)-[:RETWEETS]->(original)
  WITH original, u, min(retweet.createdAt) AS at ORDER BY at, u.id
  WITH original, collect({userId: u.id, at: at}) AS shares
  WITH original, [s IN shares | s {.userId, .at, together: any(other IN shares WHERE other.userId <> s.userId
                                   AND abs(other.at.epochMillis - s.at.epochMillis) <= 1000 * /*$window*/ 60)}] AS shares
  WITH original, shares, size([s IN shares WHERE s.together]) AS close
  RETURN {original: original, shares: shares, close: close} ORDER BY close DESC, original.id
} AS shared
RETURN g.group AS group, g.size AS size, g.cascades AS cascades, g.reach AS reach, g.outsideReach AS outsideReach,
       g.pairs AS pairs, g.together AS together, g.expected AS expected, g.pValue AS pValue, allGroups, allAccounts,
       [u IN members | u {.id, .screenName, .leaning, .botness, .botnessSource, .population, .followers}] AS members,
       COLLECT {
         UNWIND [c IN shared WHERE c.close > 0] AS c
         WITH c.original AS original, c.close AS close
         MATCH (author)-[:POSTED]->(original)
         WITH author, count(*) AS originals, sum(close) AS retweets
         RETURN author {.id, .screenName, .leaning, originals: originals, retweets: retweets}
         ORDER BY retweets DESC, author.id LIMIT 5
       } AS amplified,
       [c IN shared[0..40] | {cascadeId: c.original.id, shares: c.shares}] AS timeline
ORDER BY group
