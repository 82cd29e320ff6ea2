// Tweets that mix sides
// The most retweeted tweets with hashtags of two sides or more: often attacks on both, or hashtag spam.
// @param limit How many to list
MATCH (h:Hashtag) WHERE h.side IS NOT NULL
MATCH (h)<-[:HAS_TAG]-(original)
WITH original, count(DISTINCT h.side) AS sides WHERE sides > 1
RETURN original.id AS id, COUNT { (original)<-[:RETWEETS]-() } AS retweets, original.text AS text
ORDER BY retweets DESC, id LIMIT /*$limit*/ 20
