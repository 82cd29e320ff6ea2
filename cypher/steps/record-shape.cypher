// Keeps those counts, and takes the originals that an import has brought back off the list of lost ones.
MATCH (s:Ripplegraph)
WITH s, [id IN coalesce(s.lostOriginals, []) WHERE NOT EXISTS { (:Tweet {id: id}) }] AS lost
SET s.shape = $shape, s.lostOriginals = CASE WHEN lost <> [] THEN lost END
