// The accounts with some screen names, given in lower case. Where a file has no names, the id serves as one.
MATCH (u:User|Profile) WHERE $profiles OR u:User
WITH u, toLower(coalesce(u.screenName, u.id)) AS name
WHERE name IN $names
RETURN u.id AS id, name
