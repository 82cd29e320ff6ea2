// What users are searched by.
MATCH (u:User)
RETURN id(u) AS node, coalesce(u.screenName, '') + ' ' + coalesce(u.name, '') + ' ' + u.id AS names
