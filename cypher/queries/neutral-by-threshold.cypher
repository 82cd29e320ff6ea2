// What the threshold costs
// For some thresholds and the study's own: how many of the placed users it would leave neutral.
MATCH (store:Ripplegraph)
CALL ripplegraph.tally('User', ['leaning', 'lead(affinities)']) YIELD key, count WHERE key[1] IS NOT NULL
// In tenths, with room for rounding.
WITH store.leaningThreshold AS own, key[0] = 'neutral' AS neutral, toInteger(10 * key[1] + 1e-9) AS lead, sum(count) AS users
WITH own, collect([lead, users]) AS leads, sum(users) AS placed, sum(CASE WHEN neutral THEN users ELSE 0 END) AS now
UNWIND [t IN [0.1, 0.2, 0.4, 0.6, 0.8] WHERE t <> own] + own AS threshold
RETURN threshold, threshold = own AS inForce, placed, CASE WHEN threshold = own THEN now
  ELSE reduce(n = 0, l IN leads | n + CASE WHEN l[0] < round(10 * threshold) THEN l[1] ELSE 0 END) END AS neutral
ORDER BY threshold
