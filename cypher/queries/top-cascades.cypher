// Largest cascades
// With their expected structural virality: near 2 for a broadcast, higher for word of mouth.
// @param limit How many to list
CALL ripplegraph.top('Cascade', 'size', /*$limit*/ 20) YIELD node AS c
MATCH (c)-[:STARTS_WITH]->(original)
OPTIONAL MATCH (u)-[:POSTED]->(original)
RETURN c.id AS id, c.size AS size, c.structuralVirality AS structuralVirality, u.id AS userId,
       u.screenName AS screenName, original.createdAt AS createdAt, original.text AS text, c.coverage AS coverage
ORDER BY size DESC, id
