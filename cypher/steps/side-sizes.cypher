// How many users hashtags put on each side.
MATCH (u:User) WHERE u.engagement > 0 AND u.leaning IS NOT NULL
RETURN u.leaning AS side, count(*) AS users
