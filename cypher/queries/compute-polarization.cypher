// Compute polarization, engagement and leaning
// Writes them and the affinities on each User, from the hashtags' sides. A hashtag counts once a tweet, and a retweet
// uses its original's. A leaning that comes from the network is left alone, with its affinities. `analyze` repeats this
// until `changed` is below the batch size.
// @param batch The most users to change in one transaction
MATCH (store:Ripplegraph)
WITH coalesce(store.sides, []) AS sides, [store.negativeSide, store.positiveSide] AS pair,
  store.leaningThreshold AS threshold, coalesce(store.leaningFrom = 'network', false) AS byNetwork
CALL ripplegraph.uses() YIELD user AS u, uses
WITH u, byNetwork, size(uses) AS engagement, ripplegraph.stance(uses, sides, pair, threshold) AS stance
WITH u, engagement, stance.polarization AS polarization,
  CASE WHEN byNetwork THEN u.leaning ELSE stance.leaning END AS leaning,
  CASE WHEN byNetwork THEN u.affinities ELSE stance.affinities END AS affinities
LIMIT /*$batch*/ 250000
SET u.engagement = engagement, u.polarization = polarization, u.leaning = leaning, u.affinities = affinities
RETURN count(u) AS changed
