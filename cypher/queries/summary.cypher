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
CALL () {
  CALL ripplegraph.tally('Cascade', ['size', 'original.observed', 'unknownFollowers', 'following']) YIELD key, count
  RETURN sum(count) AS cascades, sum(CASE WHEN key[0] >= 3 THEN count ELSE 0 END) AS cascadesOfThreeOrMore,
         coalesce(max(key[0]), 0) AS largestCascade, sum(CASE WHEN NOT key[1] THEN count ELSE 0 END) AS rebuiltOriginals,
         sum(count * key[2]) AS unknownFollowers, sum(count * key[3]) AS following
}
CALL () {
  CALL ripplegraph.tally('User', ['leaning', 'engagement > 0', 'botnessSource', 'botness IS NOT NULL']) YIELD key, count
  WITH count, key[0] AS leaning, key[1] AS engaged, coalesce(key[2], '') AS source, key[3] AS scored
  RETURN sum(count) AS users, sum(CASE WHEN leaning IS NULL THEN 0 ELSE count END) AS placedUsers,
         sum(CASE WHEN leaning = 'neutral' THEN count ELSE 0 END) AS neutralUsers,
         sum(CASE WHEN engaged THEN count ELSE 0 END) AS engagedUsers,
         sum(CASE WHEN scored AND source <> 'self-declared' THEN count ELSE 0 END) AS scoredUsers,
         sum(CASE WHEN source = 'self-declared' THEN count ELSE 0 END) AS selfDeclaredBots,
         sum(CASE WHEN source = 'estimated' THEN count ELSE 0 END) AS estimatedUsers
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
  coalesce(store.networkDoubtful, []) AS doubtfulSides, coalesce(store.follows, 0) AS follows,
       CASE WHEN store.follows IS NULL THEN 0 ELSE following END AS followingRetweets,
       store.followsOutgrown IS NOT NULL AS followsOutgrown, store.unfinishedFollows IS NOT NULL AS unfinishedFollows,
       store.stalePercentiles IS NOT NULL AS stalePercentiles
