// Dataset summary
// What the store holds, the settings in force, and whether its results are up to date.
// `answersToCited` counts the replies and quotes whose post was not collected. `followingRetweets` counts the
// retweets whose author follows an earlier participant of the cascade.
MATCH (store:Ripplegraph)
CALL () { MATCH (t:Tweet) RETURN count(t) AS tweets }
CALL () { MATCH ()-[r:RETWEETS]->() RETURN count(r) AS retweets }
CALL () { MATCH ()-[r:REPLIES_TO]->() RETURN count(r) AS replies }
CALL () { MATCH ()-[r:QUOTES]->() RETURN count(r) AS quotes }
CALL () { RETURN COUNT { ()-[:REPLIES_TO]->(:Cited) } + COUNT { ()-[:QUOTES]->(:Cited) } AS answersToCited }
CALL () { MATCH (l:Link) RETURN count(l) AS links }
CALL () { MATCH (h:Hashtag) WHERE EXISTS { (h)<-[:HAS_TAG]-() } RETURN count(h) AS hashtags }
CALL (store) {
  WITH store.follows IS NOT NULL AS hasFollows
  MATCH (c:Cascade)-[:STARTS_WITH]->(original)
  RETURN count(c) AS cascades,
         count(CASE WHEN c.size >= 3 THEN 1 END) AS cascadesOfThreeOrMore,
         coalesce(max(c.size), 0) AS largestCascade,
         count(CASE WHEN NOT original.observed THEN 1 END) AS rebuiltOriginals,
         sum(c.unknownFollowers) AS unknownFollowers,
         sum(CASE WHEN hasFollows THEN c.following ELSE 0 END) AS followingRetweets
}
CALL (store) {
  WITH store.leaningFrom = 'network' AS byNetwork
  MATCH (u:User)
  WITH u, CASE WHEN byNetwork OR u.engagement > 0 THEN u.leaning END AS leaning
  RETURN count(leaning) AS placedUsers, count(CASE leaning WHEN 'neutral' THEN 1 END) AS neutralUsers,
    count(u) AS users, count(CASE WHEN u.engagement > 0 THEN 1 END) AS engagedUsers,
         count(CASE WHEN coalesce(u.botnessSource, '') <> 'self-declared' THEN u.botness END) AS scoredUsers,
         count(CASE WHEN u.botnessSource = 'self-declared' THEN 1 END) AS selfDeclaredBots,
         count(CASE WHEN u.botnessSource = 'estimated' THEN 1 END) AS estimatedUsers
}
RETURN tweets, retweets, cascades, cascadesOfThreeOrMore, largestCascade, rebuiltOriginals,
       unknownFollowers, users, engagedUsers, scoredUsers, estimatedUsers, selfDeclaredBots, hashtags,
       store.negativeSide AS negativeSide, store.positiveSide AS positiveSide,
       store.negativeSide IS NOT NULL AND store.seedsOnly IS NULL AS hasLexicon,
       store.networkFrom AS networkFrom, store.networkTwoSided AS networkTwoSided,
       store.staleInfluence OR store.stalePolitics AS stale,
       coalesce(store.unfinishedImports, []) AS unfinishedImports,
       coalesce(store.unfinishedRemoval, false) AS unfinishedRemoval,
       coalesce(store.lostOriginals, []) AS lostOriginals, coalesce(store.gaps, []) AS gaps,
       coalesce(store.losses, []) AS losses,
       coalesce(store.synthetic, false) AS synthetic,
       store {.model, .decay, .power, .includeSelf, .followerExponent, .rootWeight, .knownParents,
              .burstExponent, .kernelWeights, .rootFollowerExponent, .rootAgeExponent, .rootRateExponent, .maxParents,
              .followBoost, .followBoostExponent,
              .minProbability, .leaningThreshold, .humanThreshold, .botThreshold, .countRetweets,
              leaningFrom: coalesce(store.leaningFrom, 'hashtags'), neither: coalesce(store.neither, true)} AS settings,
       replies, quotes, answersToCited, links, store.olderTweets IS NOT NULL AS fromEarlierRelease,
       store.subsetOf IS NOT NULL AS subset, store.subsetOf AS subsetOf,
  coalesce(store.sides, []) AS sides, placedUsers, neutralUsers, coalesce(store.networkSetAside, 0) AS setAside,
  coalesce(store.networkDoubtful, []) AS doubtfulSides, coalesce(store.follows, 0) AS follows, followingRetweets,
       store.followsOutgrown IS NOT NULL AS followsOutgrown, store.unfinishedFollows IS NOT NULL AS unfinishedFollows
