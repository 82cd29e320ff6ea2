// Most used hashtags
// A retweet counts as a use of its original's hashtags.
// @param limit How many to list
// @param of (all|negative|positive|sides) All hashtags, those of one side of the study's pair, or so many of each side
MATCH (store:Ripplegraph)
WITH store, /*$of*/ 'all' AS of
WITH of, CASE of WHEN 'negative' THEN [store.negativeSide] WHEN 'positive' THEN [store.positiveSide]
                 ELSE store.sides END AS wanted
CALL ripplegraph.hashtags('isRetweet') YIELD hashtag AS h, key AS retweet, uses WHERE of = 'all' OR h.side IN wanted
WITH CASE of WHEN 'all' THEN 0 ELSE [i IN range(0, size(wanted) - 1) WHERE wanted[i] = h.side][0] END AS place, h,
  sum(uses) AS uses, sum(CASE WHEN retweet THEN uses ELSE 0 END) AS retweets
ORDER BY uses DESC, h.name
WITH place, collect({h: h, uses: uses, retweets: retweets}) AS tags ORDER BY place
UNWIND tags[../*$limit*/ 30] AS tag
RETURN tag.h.name AS hashtag, tag.h.side AS side, tag.uses AS uses, tag.uses - tag.retweets AS originals,
  tag.retweets AS retweets
