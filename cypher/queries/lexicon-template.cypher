// A lexicon to fill in
// The most used hashtags, each with its most retweeted tweets and a blank side. Save it with
// `--format csv`, fill in the side column, and load it with `analyze --hashtags`.
// @param limit How many hashtags to list
MATCH (h:Hashtag)<-[:HAS_TAG]-(original)
WITH h, sum(1 + COUNT { (original)<-[:RETWEETS]-() }) AS uses
ORDER BY uses DESC, h.name LIMIT /*$limit*/ 1000
CALL (h) {
  MATCH (h)<-[:HAS_TAG]-(original)
  WITH original ORDER BY COUNT { (original)<-[:RETWEETS]-() } DESC, original.id LIMIT 3
  RETURN collect(original.text) AS samples
}
RETURN h.name AS hashtag, '' AS side, uses, samples[0] AS sample1, samples[1] AS sample2,
       samples[2] AS sample3
ORDER BY uses DESC, hashtag
