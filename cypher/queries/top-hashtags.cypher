// Most used hashtags
// A retweet counts as a use of its original's hashtags.
// @param limit How many to list
// @param of (all|negative|positive|sides) All hashtags, those of one side of the study's pair, or so many of each side
MATCH (store:Ripplegraph)
WITH store, /*$of*/ 'all' AS of
UNWIND CASE of WHEN 'all' THEN [null] WHEN 'negative' THEN [store.negativeSide] WHEN 'positive' THEN [store.positiveSide]
  ELSE store.sides END AS wanted
CALL (of, wanted) {
  MATCH (h:Hashtag) WHERE of = 'all' OR h.side = wanted
  MATCH (h)<-[:HAS_TAG]-(original)
  WITH h, count(*) AS originals, sum(COUNT { (original)<-[:RETWEETS]-() }) AS retweets
  RETURN h.name AS hashtag, h.side AS side, originals + retweets AS uses, originals, retweets
  ORDER BY uses DESC, hashtag LIMIT /*$limit*/ 30
}
RETURN hashtag, side, uses, originals, retweets
