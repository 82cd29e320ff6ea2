// Most used hashtags
// A retweet counts as a use of its original's hashtags.
// @param limit How many to list
// @param of (all|negative|positive|sides) All hashtags, those of one side of the study's pair, or so many of each side
MATCH (store:Ripplegraph)
CALL () {
  CALL ripplegraph.hashtags('isRetweet') YIELD hashtag AS h, key AS retweet, uses
  WITH h, sum(CASE WHEN retweet THEN 0 ELSE uses END) AS originals, sum(CASE WHEN retweet THEN uses ELSE 0 END) AS retweets
  RETURN collect([h, originals, retweets]) AS counts
}
WITH store, counts, /*$of*/ 'all' AS of
UNWIND CASE of WHEN 'all' THEN [null] WHEN 'negative' THEN [store.negativeSide] WHEN 'positive' THEN [store.positiveSide]
               ELSE store.sides END AS wanted
CALL (counts, of, wanted) {
  UNWIND counts AS each
  WITH each[0] AS h, each[1] AS originals, each[2] AS retweets WHERE of = 'all' OR h.side = wanted
  RETURN h.name AS hashtag, h.side AS side, originals + retweets AS uses, originals, retweets
  ORDER BY uses DESC, hashtag LIMIT /*$limit*/ 30
}
RETURN hashtag, side, uses, originals, retweets
