// Populations by leaning
// The paper's table: each population's size, how many lean to a side, and how those divide. `bySide` has a count
// for each of the study's sides, and `negative` and `positive` are those of its pair.
MATCH (store:Ripplegraph)
CALL () {
  CALL ripplegraph.tally('User', ['population', 'leaning']) YIELD key, count
  RETURN collect({population: key[0], leaning: key[1], users: count}) AS groups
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
