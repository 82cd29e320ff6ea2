// The job that has its turn on a Neo4j server: the one that has waited longest.
SHOW TRANSACTIONS YIELD metaData, startTime
ORDER BY startTime WHERE metaData.ripplegraphJob <> ''
RETURN metaData.ripplegraphJob AS kind
