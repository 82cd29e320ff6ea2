// Replaces some users' follows.
UNWIND $rows AS row
MATCH (u:User {id: row.id}) WHERE row.follows IS NOT NULL OR u.follows IS NOT NULL
SET u.follows = row.follows
