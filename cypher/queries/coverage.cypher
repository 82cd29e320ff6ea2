// What the tweets have
// The formats that were imported, and the share of tweets with an author, a time, text and a follower count.
// A retweet has its original's text. An original that had to take its first retweet's time has none.
// `parents` counts the retweets that name their true parent. Of the `reportedRetweets` that the platform counts for
// `reportedOriginals` originals, the study has `heldRetweets`. `thinCascades` have under half of theirs.
MATCH (store:Ripplegraph)
CALL () {
  CALL ripplegraph.tally('Tweet', ['original.text IS NOT NULL', 'followers IS NOT NULL', 'parentId IS NOT NULL', 'reportedRetweets'])
  YIELD key, count
  RETURN sum(count) AS tweets, sum(CASE WHEN key[0] THEN count ELSE 0 END) AS texts,
         sum(CASE WHEN key[1] THEN count ELSE 0 END) AS counted, sum(CASE WHEN key[2] THEN count ELSE 0 END) AS parents,
         sum(CASE WHEN key[3] IS NULL THEN 0 ELSE count END) AS reportedOriginals, sum(count * key[3]) AS reportedRetweets
}
CALL () { MATCH ()-[p:POSTED]->() RETURN count(p) AS authored }
CALL () {
  CALL ripplegraph.tally('Cascade', ['coverage', 'original.reportedRetweets']) YIELD key, count
  RETURN toInteger(sum(count * round(key[0] * key[1]))) AS heldRetweets,
         sum(CASE WHEN key[0] IS NULL THEN 0 ELSE count END) AS coveredCascades,
         sum(CASE WHEN key[0] < 0.5 THEN count ELSE 0 END) AS thinCascades
}
CALL () {
  CALL ripplegraph.where('Cascade', 'original.observed', false) YIELD node
  MATCH (node)-[:STARTS_WITH]->(original) WHERE original.rebuiltAs <> 'copy' AND original.rebuiltAt = original.createdAt
  RETURN count(*) AS undated
}
WITH *, CASE WHEN tweets > 0 THEN toFloat(tweets) END AS all
RETURN coalesce(store.formats, []) AS formats, authored / all AS author, (tweets - undated) / all AS time,
       texts / all AS text, counted / all AS followers, parents,
       reportedOriginals, reportedRetweets, heldRetweets, coveredCascades, thinCascades
