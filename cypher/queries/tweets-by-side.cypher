// Tweets by the sides of their hashtags
// How many tweets use the hashtags of one side only, and how many mix them.
MATCH (store:Ripplegraph)
WITH CASE size(store.sides) WHEN 2 THEN 'both sides' ELSE 'several sides' END AS mixed
MATCH (h:Hashtag) WHERE h.side IS NOT NULL
MATCH (h)<-[:HAS_TAG]-(original)
WITH mixed, original, collect(DISTINCT h.side) AS sides
WITH CASE size(sides) WHEN 1 THEN sides[0] ELSE mixed END AS side, count(*) AS originals,
     sum(COUNT { (original)<-[:RETWEETS]-() }) AS retweets
RETURN side, originals + retweets AS tweets, originals, retweets
ORDER BY side
