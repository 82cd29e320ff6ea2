// What the cascade explorer shows of some tweets' authors. One that was deleted meanwhile keeps its row.
UNWIND $ids AS id
OPTIONAL MATCH (t:Tweet {id: id})
OPTIONAL MATCH (u)-[:POSTED]->(t)
RETURN id, t.followers AS followers, u.id AS userId, u.screenName AS screenName, u.leaning AS leaning,
       u.population AS population
