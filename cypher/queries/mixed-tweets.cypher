// Tweets that mix sides
// The most retweeted tweets with hashtags of two sides or more: often attacks on both, or hashtag spam.
// @param limit How many to list
CALL ripplegraph.where('Tweet', 'count(side) > 1', true) YIELD node AS original
RETURN original.id AS id, COUNT { (original)<-[:RETWEETS]-() } AS retweets, original.text AS text
ORDER BY retweets DESC, id LIMIT /*$limit*/ 20
