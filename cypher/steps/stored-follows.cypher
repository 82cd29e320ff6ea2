// Whom each user follows.
MATCH (u:User) WHERE u.follows IS NOT NULL RETURN u.id AS id, u.follows AS follows
