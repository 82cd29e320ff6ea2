// The paper's comparisons
// Bots against humans, one side's bots against the other's, and side against side, in influence and in
// engagement: the ratio of means with a 95% interval, Welch's t-test and Mann-Whitney. Go by the interval:
// Welch's test, which the paper used, finds gaps that are not there when one group is much smaller.
// Engagement is taken over the users who have any. `note` says why a figure is missing.
// @param seed Seeds the interval
MATCH (store:Ripplegraph)
WITH coalesce(store.negativeSide, 'negative') AS negative,
     coalesce(store.positiveSide, 'positive') AS positive
UNWIND ['influence', 'engagement'] AS measure
CALL (measure, negative, positive) {
  MATCH (u:User) WHERE measure = 'influence' OR u.engagement > 0
  WITH u[measure] AS value, u.population AS population,
       CASE u.leaning WHEN positive THEN 1 WHEN negative THEN -1 END AS side
  RETURN collect(CASE WHEN population = 'Bot' THEN value END) AS bots,
         collect(CASE WHEN population = 'Human' THEN value END) AS humans,
         collect(CASE WHEN side = 1 AND population = 'Bot' THEN value END) AS positiveBots,
         collect(CASE WHEN side = -1 AND population = 'Bot' THEN value END) AS negativeBots,
         collect(CASE WHEN side = 1 THEN value END) AS positives,
         collect(CASE WHEN side = -1 THEN value END) AS negatives
}
UNWIND [
  ['bots', 'humans', bots, humans],
  [positive + ' bots', negative + ' bots', positiveBots, negativeBots],
  [positive + ' users', negative + ' users', positives, negatives]
] AS pair
WITH measure, pair[0] AS groupA, pair[1] AS groupB, ripplegraph.compare(pair[2], pair[3], /*$seed*/ 1) AS c
RETURN measure, groupA, groupB, c.sizeA AS sizeA, c.sizeB AS sizeB, c.meanA AS meanA, c.meanB AS meanB,
       c.ratio AS ratio, c.ratioLow AS ratioLow, c.ratioHigh AS ratioHigh, c.welchP AS welchP,
       c.mannWhitneyP AS mannWhitneyP, c.note AS note
