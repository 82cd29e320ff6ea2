// What the tweets have
// The formats that were imported, and the share of tweets with an author, a time, text and a follower count.
// A retweet has its original's text. An original that had to take its first retweet's time has none.
// `parents` counts the retweets that name their true parent.
MATCH (store:Ripplegraph)
CALL () {
  MATCH (t:Tweet)
  RETURN count(t) AS tweets, count(t.text) AS texts, count(t.followers) AS counted, count(t.parentId) AS parents
}
CALL () { MATCH ()-[p:POSTED]->() RETURN count(p) AS authored }
CALL () {
  MATCH (:Cascade)-[:STARTS_WITH]->(original)
  RETURN sum(CASE WHEN original.text IS NOT NULL THEN COUNT { (original)<-[:RETWEETS]-() } ELSE 0 END) AS repeated,
         count(CASE WHEN original.rebuiltAs <> 'copy' AND original.rebuiltAt = original.createdAt THEN 1 END) AS undated
}
WITH *, CASE WHEN tweets > 0 THEN toFloat(tweets) END AS all
RETURN coalesce(store.formats, []) AS formats, authored / all AS author, (tweets - undated) / all AS time,
       (texts + repeated) / all AS text, counted / all AS followers, parents
