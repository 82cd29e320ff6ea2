// Some users, in the order asked for.
MATCH (store:Ripplegraph)
UNWIND $nodes AS node
MATCH (u:User) WHERE id(u) = node
RETURN node, properties(u) AS user, store.stalePercentiles IS NOT NULL AS stalePercentiles
