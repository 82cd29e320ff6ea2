// An imported score, or an account's own word, always wins over an estimate.
MATCH (u:User) WHERE NOT coalesce(u.botnessSource, '') IN ['imported', 'self-declared']
RETURN properties(u) AS user
