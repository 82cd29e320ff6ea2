// The screen names, in lower case, of those ids that are users'.
UNWIND $ids AS id
MATCH (u:User {id: id})
RETURN id, toLower(coalesce(u.screenName, '')) AS name
