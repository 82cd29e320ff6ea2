// Hashtags typical of each side
// Those that one side's users post or retweet at twice the other's rate or more. Only where leanings come from the network: else the hashtags made the sides.
// @param limit How many to list for each side
MATCH (store:Ripplegraph) WHERE store.leaningFrom = 'network'
WITH store.negativeSide AS negative, store.positiveSide AS positive
CALL (negative, positive) {
  MATCH (original:Tweet) WHERE EXISTS { (original)-[:HAS_TAG]->() }
  CALL (original, negative, positive) {
    MATCH (original)<-[:RETWEETS*0..1]-()<-[:POSTED]-(u)
    WITH u.leaning AS leaning, negative, positive
    RETURN count(CASE leaning WHEN negative THEN 1 END) AS byNegative,
           count(CASE leaning WHEN positive THEN 1 END) AS byPositive
  }
  MATCH (original)-[:HAS_TAG]->(h)
  WITH h, sum(byNegative) AS byNegative, sum(byPositive) AS byPositive
  RETURN collect([h.name, byNegative, byPositive]) AS tags, sum(byNegative) AS allNegative, sum(byPositive) AS allPositive
}
UNWIND [[negative, 1, 2, allNegative, allPositive], [positive, 2, 1, allPositive, allNegative]] AS side
CALL (tags, side) {
  UNWIND tags AS tag
  WITH tag[0] AS hashtag, tag[side[1]] AS uses, tag[side[2]] AS otherUses, side
  // One use more for the other side, so that a hashtag that is rare on both is typical of neither.
  WHERE uses * (side[4] + 1.0) >= 2 * (otherUses + 1) * side[3] AND uses > 1
  RETURN hashtag, uses, otherUses ORDER BY uses DESC, hashtag LIMIT /*$limit*/ 100
}
RETURN hashtag, side[0] AS leaning, uses, otherUses
