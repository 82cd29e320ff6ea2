// An edge with a property that Ripplegraph did not write, if there is one.
MATCH ()-[e]->()
WHERE any(key IN keys(e) WHERE NOT key IN CASE type(e) WHEN 'MAY_RETWEET' THEN ['probability', 'rank']
                                                       WHEN 'MENTIONS' THEN ['userId', 'screenName']
                                                       WHEN 'REPLIES_TO', 'QUOTES' THEN ['userId', 'screenName', 'text', 'createdAt']
                                                       ELSE [] END)
RETURN type(e) AS type LIMIT 1
