// Hashtags typical of each side
// Those that one side's users post or retweet at twice the other sides' rate or more. Only where leanings come from the
// network: else the hashtags made the sides.
// @param limit How many to list for each side
MATCH (store:Ripplegraph) WHERE store.leaningFrom = 'network'
CALL ripplegraph.hashtags('author.leaning') YIELD hashtag AS h, key AS leaning, uses WHERE leaning IN store.sides
WITH store.sides AS sides, h, collect([leaning, uses]) AS bySide, sum(uses) AS total
WITH sides, collect({name: h.name, bySide: bySide, total: total}) AS tags, sum(total) AS allUses
UNWIND range(0, size(sides) - 1) AS place
WITH place, sides[place] AS leaning, allUses,
  [tag IN tags | tag {.name, .total, uses: coalesce([s IN tag.bySide WHERE s[0] = sides[place]][0][1], 0)}] AS own
WITH place, leaning, allUses, own, reduce(n = 0, tag IN own | n + tag.uses) AS sideUses
// One use more for the other sides, so that a hashtag that is rare on all is typical of none.
UNWIND [tag IN own WHERE tag.uses > 1
  AND tag.uses * (allUses - sideUses + 1.0) >= 2 * (tag.total - tag.uses + 1) * sideUses] AS tag
// Grouping lets go of the long lists, which a sort would count against Neo4j's memory once for each row.
WITH place, leaning, tag.name AS hashtag, sum(tag.uses) AS uses, sum(tag.total - tag.uses) AS otherUses
ORDER BY uses DESC, hashtag
WITH place, leaning, collect({hashtag: hashtag, uses: uses, otherUses: otherUses}) AS typical ORDER BY place
UNWIND typical[../*$limit*/ 100] AS tag
RETURN tag.hashtag AS hashtag, leaning, tag.uses AS uses, tag.otherUses AS otherUses
