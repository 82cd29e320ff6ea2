// Compute polarization, engagement and leaning
// Writes them and the affinities on each User, from the hashtags' sides. A hashtag counts once a tweet, and a retweet
// uses its original's. A leaning that comes from the network is left alone, with its affinities. `analyze` repeats this
// until `changed` is below the batch size.
// @param batch The most users to change in one transaction
MATCH (store:Ripplegraph)
WITH coalesce(store.sides, []) AS sides, [store.negativeSide, store.positiveSide] AS pair,
  store.leaningThreshold AS threshold, store.countRetweets AS countRetweets, store.networkFrom AS networkFrom,
  coalesce(store.leaningFrom = 'network', false) AS byNetwork
CALL (sides, pair, threshold, countRetweets, networkFrom, byNetwork) {
  CALL (sides, countRetweets, networkFrom, byNetwork) {
    MATCH (h:Hashtag) WHERE h.side IN sides
    WITH h, countRetweets, [k IN range(0, size(sides) - 1) WHERE sides[k] = h.side][0] AS side
    MATCH (h)<-[:HAS_TAG]-(original)<-[:RETWEETS*0..1]-(tweet)<-[:POSTED]-(u)
    WHERE countRetweets OR tweet = original
    RETURN u, side
    UNION ALL
    // Users who are new, or who may have lost their hashtags with an earlier lexicon, or whom the network placed.
    WITH networkFrom IS NOT NULL AND NOT byNetwork AS leftovers
    MATCH (u:User) WHERE coalesce(u.engagement, 1) > 0 OR (leftovers AND u.leaning IS NOT NULL)
    RETURN u, null AS side
  }
  WITH u, collect(side) AS uses
  RETURN u, size(uses) AS engagement, ripplegraph.stance(uses, sides, pair, threshold) AS stance
}
WITH u, engagement, stance.polarization AS polarization,
  CASE WHEN byNetwork THEN u.leaning ELSE stance.leaning END AS leaning,
  CASE WHEN byNetwork THEN u.affinities ELSE stance.affinities END AS affinities
WHERE coalesce(u.engagement, -1) <> engagement
  OR coalesce(u.polarization, 2) <> coalesce(polarization, 2)
  OR coalesce(u.leaning, '') <> coalesce(leaning, '')
  OR coalesce(u.affinities, []) <> coalesce(affinities, [])
WITH u, engagement, polarization, leaning, affinities LIMIT /*$batch*/ 250000
SET u.engagement = engagement, u.polarization = polarization, u.leaning = leaning, u.affinities = affinities
RETURN count(u) AS changed
