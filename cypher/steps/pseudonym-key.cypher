// The store's key for pseudonyms, which is made on first use.
MATCH (s:Ripplegraph)
SET s.pseudonymKey = coalesce(s.pseudonymKey, $fresh)
RETURN s.pseudonymKey AS key
