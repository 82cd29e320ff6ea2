// What the threshold costs
// For some thresholds and the study's own: how many of the placed users it would leave neutral.
MATCH (store:Ripplegraph)
WITH store.leaningThreshold AS own, store.leaningFrom = 'network' AS byNetwork
MATCH (u:User) WHERE (byNetwork OR u.engagement > 0) AND u.affinities IS NOT NULL
WITH own, u.leaning = 'neutral' AS neutral, reduce(top = [0.0, 0.0], share IN u.affinities |
  CASE WHEN share > top[0] THEN [share, top[0]] WHEN share > top[1] THEN [top[0], share] ELSE top END) AS top
// In tenths, with room for rounding.
WITH own, neutral, toInteger(10 * (top[0] - top[1]) / (top[0] + top[1]) + 1e-9) AS lead, count(*) AS users
WITH own, collect([lead, users]) AS leads, sum(users) AS placed, sum(CASE WHEN neutral THEN users ELSE 0 END) AS now
UNWIND [t IN [0.1, 0.2, 0.4, 0.6, 0.8] WHERE t <> own] + own AS threshold
RETURN threshold, threshold = own AS inForce, placed, CASE WHEN threshold = own THEN now
  ELSE reduce(n = 0, l IN leads | n + CASE WHEN l[0] < round(10 * threshold) THEN l[1] ELSE 0 END) END AS neutral
ORDER BY threshold
