// Every account, and whether it has a tweet.
MATCH (u:User|Profile)
RETURN u.id AS id, u:User AS posts
