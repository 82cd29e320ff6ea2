// For each node that tweets point to and that is no tweet or user, whether it has only our properties.
MATCH (n:Cited|Link|Mentioned)
RETURN all(key IN keys(n) WHERE key IN CASE WHEN n:Cited THEN ['id', 'userId', 'screenName', 'text', 'createdAt']
                                            WHEN n:Link THEN ['url', 'domain'] ELSE ['id', 'screenName'] END) AS plain
