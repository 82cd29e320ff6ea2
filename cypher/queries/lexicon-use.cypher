// How much of the lexicon is used
// For each side, its hashtags and how many of them occur in some tweet.
MATCH (store:Ripplegraph)
UNWIND store.sides AS side
CALL (side) {
  MATCH (h:Hashtag {side: side})
  RETURN count(h) AS hashtags, count(CASE WHEN EXISTS { (h)<-[:HAS_TAG]-() } THEN 1 END) AS occurring
}
RETURN side, hashtags, occurring
