// One cascade
// Each tweet's influence and likeliest parent, computed afresh; nothing is written.
// @param id The id of any of its tweets; empty for the largest cascade
WITH /*$id*/ '' AS asked
CALL (asked) {
  WITH asked WHERE asked <> '' RETURN asked AS id
  UNION
  WITH asked WHERE asked = '' MATCH (c:Cascade) RETURN c.id AS id ORDER BY c.size DESC, c.id LIMIT 1
}
CALL influence.cascade.stream(id)
YIELD tweetId, userId, position, influence, expectedDescendants, expectedDepth, likeliestParentId, parentProbability
RETURN tweetId, userId, position, influence, expectedDescendants, expectedDepth, likeliestParentId, parentProbability
