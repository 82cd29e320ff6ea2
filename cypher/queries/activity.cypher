// Activity over time
// Collected originals and retweets in equal spans of time. Spans without any are left out.
// @param bins The most spans to divide the collection into
MATCH (t:Tweet) WHERE t.observed
WITH t.createdAt.epochSeconds AS second, count(*) AS tweets,
     sum(COUNT { (t)-[:RETWEETS]->() }) AS retweets
WITH collect([second, tweets, retweets]) AS seconds,
     (max(second) - min(second) + 1.0) / /*$bins*/ 200 AS least
// The shortest round span that is long enough.
WITH seconds, coalesce(
       [s IN [1, 5, 15, 60, 300, 900, 3600, 21600, 86400, 604800] WHERE s >= least][0],
       604800 * toInteger(ceil(least / 604800))) AS span
UNWIND seconds AS row
WITH span, toInteger(floor(toFloat(row[0]) / span)) * span AS start, sum(row[1]) AS tweets, sum(row[2]) AS retweets
RETURN datetime({epochSeconds: start}) AS from, span AS seconds, tweets - retweets AS originals, retweets
ORDER BY from
