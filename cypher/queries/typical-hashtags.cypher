// Hashtags typical of each side
// Those that one side's users post or retweet at twice the other sides' rate or more. Only where leanings come from the
// network: else the hashtags made the sides.
// @param limit How many to list for each side
MATCH (store:Ripplegraph) WHERE store.leaningFrom = 'network'
WITH store.sides AS sides
CALL (sides) {
  CALL ripplegraph.hashtags('author.leaning') YIELD hashtag AS h, key AS leaning, uses WHERE leaning IN sides
  WITH h, collect([leaning, uses]) AS bySide, sum(uses) AS total
  RETURN collect({name: h.name, bySide: bySide, total: total}) AS tags, sum(total) AS allUses
}
UNWIND sides AS side
CALL (tags, side, allUses) {
  WITH [tag IN tags | tag {.name, .total, uses: coalesce([s IN tag.bySide WHERE s[0] = side][0][1], 0)}] AS own
  WITH own, reduce(n = 0, tag IN own | n + tag.uses) AS sideUses
  UNWIND own AS tag
  WITH tag.name AS hashtag, tag.uses AS uses, tag.total - tag.uses AS otherUses, sideUses
  // One use more for the other sides, so that a hashtag that is rare on all is typical of none.
  WHERE uses * (allUses - sideUses + 1.0) >= 2 * (otherUses + 1) * sideUses AND uses > 1
  RETURN hashtag, uses, otherUses ORDER BY uses DESC, hashtag LIMIT /*$limit*/ 100
}
RETURN hashtag, side AS leaning, uses, otherUses
