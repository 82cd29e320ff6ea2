// How far to trust sides from the network
// How many users it placed, and how many of those by a single retweet; how many seeds came out on their own
// side when held out; how many users lean the same way by hashtags; and whether the sides divide the network
// better than they would a shuffle of it, which is `twoSided` however many there are. `unnamedGroups` are left without a
// side, and hold `setAside` users. `doubtfulSides` are too small to be trusted. No row unless there are such sides.
MATCH (s:Ripplegraph) WHERE s.networkFrom IS NOT NULL
RETURN s.networkFrom AS from, s.negativeSide AS negativeSide, s.positiveSide AS positiveSide,
       s.networkNegativeSeeds AS negativeSeeds, s.networkPositiveSeeds AS positiveSeeds,
       coalesce(s.networkUnmatched, []) AS unmatchedSeeds, COUNT { (:User) } AS users,
       s.networkPlaced AS placed, s.networkOnOneRetweet AS onOneRetweet,
       s.networkHeldOut AS heldOut, s.networkHeldOutRight AS heldOutRight,
       s.networkCompared AS compared, s.networkAgreeing AS agreeing, s.networkAssortativity AS assortativity,
       s.networkShuffledAssortativity AS shuffledAssortativity, s.networkTwoSided AS twoSided, s.sides AS sides,
  coalesce(s.networkSeeds, [s.networkNegativeSeeds, s.networkPositiveSeeds]) AS seeds,
  coalesce(s.networkUnnamed, []) AS unnamedGroups, coalesce(s.networkSetAside, 0) AS setAside,
  coalesce(s.networkDoubtful, []) AS doubtfulSides
