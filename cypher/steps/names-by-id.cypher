// The screen names, in lower case, of those ids that are accounts'.
UNWIND $ids AS id
MATCH (u:User|Profile {id: id}) WHERE $profiles OR u:User
RETURN id, toLower(coalesce(u.screenName, '')) AS name
