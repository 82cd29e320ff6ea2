// The number of a user's node.
MATCH (u:User {id: $id}) RETURN id(u) AS node
