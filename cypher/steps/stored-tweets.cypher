// Every tweet, whole, with its author, original, hashtags and pointers.
MATCH (t:Tweet)
RETURN t AS tweet, [(u:User)-[:POSTED]->(t) | u.id] AS authors, [(t)-[:RETWEETS]->(o:Tweet) | o.id] AS originals,
       [(t)-[:HAS_TAG]->(h:Hashtag) | h.name] AS hashtags,
       [(t)-[e:REPLIES_TO|QUOTES|LINKS_TO|MENTIONS]->(end) | e {.*, kind: type(e), target: coalesce(end.url, end.id)}] AS pointers
