// Populations by leaning
// The paper's table: each population's size, how many lean to a side, and how those divide. `bySide` has a count
// for each of the study's sides, and `negative` and `positive` are those of its pair.
MATCH (store:Ripplegraph)
CALL (store) {
  WITH store.leaningFrom = 'network' AS byNetwork
  MATCH (u:User)
  // By hashtags only engaged users have a leaning, and finding it absent would read all of a user's properties.
  WITH u.population AS population, CASE WHEN byNetwork OR u.engagement > 0 THEN u.leaning END AS leaning,
       count(*) AS users
  RETURN collect({population: population, leaning: leaning, users: users}) AS groups
}
UNWIND ['All', 'Protected', 'Human', 'Suspended', 'Bot', 'Unclassified'] AS population
WITH store, population, [g IN groups WHERE population IN ['All', g.population]] AS groups
WITH store, population,
     reduce(n = 0, g IN groups | n + g.users) AS users,
     reduce(n = 0, g IN [g IN groups WHERE g.leaning = store.negativeSide] | n + g.users) AS negative,
     reduce(n = 0, g IN [g IN groups WHERE g.leaning = store.positiveSide] | n + g.users) AS positive,
     reduce(n = 0, g IN [g IN groups WHERE g.leaning = 'neutral'] | n + g.users) AS neutral,
  [side IN coalesce(store.sides, []) | reduce(n = 0, g IN [g IN groups WHERE g.leaning = side] | n + g.users)] AS bySide
WITH *, reduce(n = 0, some IN bySide | n + some) AS polarized
RETURN population, users, polarized, negative, positive, neutral,
       CASE WHEN polarized > 0 THEN 100.0 * negative / polarized END AS negativePercent,
       CASE WHEN polarized > 0 THEN 100.0 * positive / polarized END AS positivePercent,
       store.negativeSide AS negativeSide, store.positiveSide AS positiveSide, bySide
