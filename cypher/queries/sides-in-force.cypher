// The seeds and the lexicon
// One row for each account and each hashtag that you have given a side.
MATCH (store:Ripplegraph)
UNWIND range(0, size(coalesce(store.seedIds, [])) - 1) AS k
OPTIONAL MATCH (u:User {id: store.seedIds[k]})
RETURN store.seedIds[k] AS id, coalesce(u.screenName, store.seedNames[k]) AS screenName, null AS hashtag,
       store.seedSides[k] AS side
UNION ALL
MATCH (h:Hashtag) WHERE h.side IS NOT NULL
RETURN null AS id, null AS screenName, h.name AS hashtag, h.side AS side ORDER BY hashtag
