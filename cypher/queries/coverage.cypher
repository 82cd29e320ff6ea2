// What the tweets have
// The formats that were imported, and the share of tweets with an author, a time, text and a follower count.
// A retweet has its original's text. An original that had to take its first retweet's time has none.
// `parents` counts the retweets that name their true parent. Of the `reportedRetweets` that the platform counts for
// `reportedOriginals` originals, the study has `heldRetweets`. `thinCascades` have under half of theirs.
MATCH (store:Ripplegraph)
CALL () {
  MATCH (t:Tweet)
  RETURN count(t) AS tweets, count(t.text) AS texts, count(t.followers) AS counted, count(t.parentId) AS parents,
         count(t.reportedRetweets) AS reportedOriginals, sum(t.reportedRetweets) AS reportedRetweets
}
CALL () { MATCH ()-[p:POSTED]->() RETURN count(p) AS authored }
CALL () {
  MATCH (c:Cascade)-[:STARTS_WITH]->(original)
  RETURN sum(CASE WHEN original.text IS NOT NULL THEN COUNT { (original)<-[:RETWEETS]-() } ELSE 0 END) AS repeated,
         count(CASE WHEN original.rebuiltAs <> 'copy' AND original.rebuiltAt = original.createdAt THEN 1 END) AS undated,
         toInteger(sum(round(c.coverage * original.reportedRetweets))) AS heldRetweets,
         count(c.coverage) AS coveredCascades, count(CASE WHEN c.coverage < 0.5 THEN 1 END) AS thinCascades
}
WITH *, CASE WHEN tweets > 0 THEN toFloat(tweets) END AS all
RETURN coalesce(store.formats, []) AS formats, authored / all AS author, (tweets - undated) / all AS time,
       (texts + repeated) / all AS text, counted / all AS followers, parents,
       reportedOriginals, reportedRetweets, heldRetweets, coveredCascades, thinCascades
