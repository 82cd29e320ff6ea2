// Activity over time
// Collected originals and retweets in equal spans of time. Spans without any are left out.
// @param bins The most spans to divide the collection into
// @param period (whole|main) With main, a few originals from long before the first retweet are only counted, as olderOriginals
CALL ripplegraph.tally('Tweet', ['observed', 'isRetweet', 'createdAt.epochSeconds']) YIELD key, count WHERE key[0]
WITH key[2] AS second, sum(count) AS tweets, sum(CASE WHEN key[1] THEN count ELSE 0 END) AS retweets
WITH collect([second, tweets, retweets]) AS seconds, sum(tweets) AS total, min(second) AS first, max(second) AS last,
     min(CASE WHEN retweets > 0 THEN second END) AS firstRetweet
WITH seconds, total, first, last, firstRetweet - (last - firstRetweet) / 4 AS begin
WITH seconds, total, first, last, begin,
     reduce(n = 0, row IN seconds | n + CASE WHEN row[0] < begin THEN row[1] ELSE 0 END) AS older
// They must be at most a quarter of the tweets, and stretch the period fourfold.
WITH seconds, first, last, begin,
     CASE WHEN /*$period*/ 'whole' = 'main' AND 4 * older <= total AND 4 * (last - begin) < last - first
          THEN older ELSE 0 END AS older
WITH seconds, last, older, CASE older WHEN 0 THEN first ELSE begin END AS begin
WITH seconds, older, begin, (last - begin + 1.0) / /*$bins*/ 200 AS least
// The shortest round span that is long enough.
WITH seconds, older, begin, coalesce(
       [s IN [1, 5, 15, 60, 300, 900, 3600, 21600, 86400, 604800] WHERE s >= least][0],
       604800 * toInteger(ceil(least / 604800))) AS span
UNWIND seconds AS row
WITH span, older, row WHERE row[0] >= begin
WITH span, older, toInteger(floor(toFloat(row[0]) / span)) * span AS start, sum(row[1]) AS tweets, sum(row[2]) AS retweets
RETURN datetime({epochSeconds: start}) AS from, span AS seconds, tweets - retweets AS originals, retweets,
       older AS olderOriginals
ORDER BY from
