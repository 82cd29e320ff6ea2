// The screen names, in lower case, that mentions, replies and quotes give of those ids that are no user's.
MATCH (m:Mentioned) WHERE m.id IN $ids AND m.screenName IS NOT NULL
RETURN toLower(m.screenName) AS name
UNION
MATCH (c:Cited) WHERE c.userId IN $ids AND c.screenName IS NOT NULL AND NOT EXISTS { (:User {id: c.userId}) }
RETURN toLower(c.screenName) AS name
