// Who passed it to whom
// From each user to those who may have retweeted them, weighted by the summed probability of the stored
// MAY_RETWEET edges: the expected number of direct retweets, less what pruning left out.
// @param minWeight The weakest edge to list
MATCH (source:User)
CALL (source) {
  MATCH (source)-[:POSTED]->()<-[edge:MAY_RETWEET]-()<-[:POSTED]-(target)
  RETURN target, sum(edge.probability) AS weight
}
WITH source, target, weight WHERE weight >= /*$minWeight*/ 0.0
RETURN source.id AS source, target.id AS target, weight
