// Tweets by the sides of their hashtags
// How many tweets use the hashtags of one side only, and how many mix them.
MATCH (store:Ripplegraph)
WITH CASE size(store.sides) WHEN 2 THEN 'both sides' ELSE 'several sides' END AS mixed
CALL ripplegraph.tally('Tweet', ['original.count(side)', 'original.side', 'isRetweet']) YIELD key, count WHERE key[0] > 0
WITH CASE key[0] WHEN 1 THEN key[1] ELSE mixed END AS side, sum(CASE WHEN key[2] THEN 0 ELSE count END) AS originals,
     sum(CASE WHEN key[2] THEN count ELSE 0 END) AS retweets
RETURN side, originals + retweets AS tweets, originals, retweets
ORDER BY side
