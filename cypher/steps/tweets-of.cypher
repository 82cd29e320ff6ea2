// The tweets of some users.
UNWIND $ids AS id
MATCH (:User {id: id})-[:POSTED]->(t)
RETURN t.id AS id
