// Removes a batch of sides from the network.
MATCH (u:User) WHERE u.networkPolarization IS NOT NULL
WITH u LIMIT $batch
REMOVE u.networkPolarization
RETURN count(u) AS changed
