// Replaces the lexicon. Its hashtags are nodes whether or not a tweet uses them yet.
MATCH (s:Ripplegraph) SET s += $change
WITH s
CALL () {
  MATCH (old:Hashtag) WHERE old.side IS NOT NULL AND $sideOf[old.name] IS NULL
  REMOVE old.side
  WITH old WHERE NOT EXISTS { (old)--() }
  DELETE old
}
UNWIND keys($sideOf) AS name
MERGE (h:Hashtag {name: name}) SET h.side = $sideOf[name]
