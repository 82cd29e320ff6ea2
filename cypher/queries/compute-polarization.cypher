// Compute polarization, engagement and leaning
// Writes them on each User, from the hashtags' sides. A hashtag counts once a tweet, and a retweet
// uses its original's. A leaning that comes from the network is left alone. `analyze` repeats this until
// `changed` is below the batch size.
// @param batch The most users to change in one transaction
MATCH (store:Ripplegraph)
CALL (store) {
  MATCH (h:Hashtag) WHERE h.side IS NOT NULL
  MATCH (h)<-[:HAS_TAG]-(original)<-[:RETWEETS*0..1]-(tweet)<-[:POSTED]-(u)
  WHERE store.countRetweets OR tweet = original
  RETURN u, count(*) AS uses, sum(CASE h.side WHEN store.positiveSide THEN 1 ELSE -1 END) AS balance
  UNION ALL
  // Users who are new, or who may have lost their hashtags with an earlier lexicon, or whom the network placed.
  WITH store.networkFrom IS NOT NULL AND store.leaningFrom <> 'network' AS leftovers
  MATCH (u:User) WHERE coalesce(u.engagement, 1) > 0 OR (leftovers AND u.leaning IS NOT NULL)
  RETURN u, 0 AS uses, 0 AS balance
}
WITH store, u, sum(uses) AS engagement, sum(balance) AS balance
WITH store, u, engagement,
     CASE WHEN engagement > 0 THEN toFloat(balance) / engagement END AS polarization
WITH u, engagement, polarization,
     CASE WHEN store.leaningFrom = 'network' THEN u.leaning
          WHEN polarization <= -store.leaningThreshold THEN store.negativeSide
          WHEN polarization >= store.leaningThreshold THEN store.positiveSide
          WHEN polarization IS NOT NULL THEN 'neutral' END AS leaning
WHERE coalesce(u.engagement, -1) <> engagement
   OR coalesce(u.polarization, 2) <> coalesce(polarization, 2)
   OR coalesce(u.leaning, '') <> coalesce(leaning, '')
WITH u, engagement, polarization, leaning LIMIT /*$batch*/ 250000
SET u.engagement = engagement, u.polarization = polarization, u.leaning = leaning
RETURN count(u) AS changed
