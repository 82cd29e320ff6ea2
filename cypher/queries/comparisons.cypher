// The paper's comparisons
// Bots against humans, one side's bots against the other's, and side against side, in influence and in
// engagement: the ratio of means with a 95% interval, Welch's t-test and Mann-Whitney. Go by the interval:
// Welch's test, which the paper used, finds gaps that are not there when one group is much smaller.
// With more than two sides, each is set against the others together, and intervals and p-values allow for their number.
// Engagement is taken over the users who have any. `note` says why a figure is missing.
// @param seed Seeds the interval
MATCH (store:Ripplegraph)
WITH coalesce(store.sides, ['negative', 'positive']) AS sides
WITH sides, CASE size(sides) WHEN 2 THEN sides[1..] ELSE sides END AS tested
UNWIND ['influence', 'engagement'] AS measure
CALL (measure) {
  CALL ripplegraph.tally('User', ['population', 'leaning', 'engagement > 0'], [measure]) YIELD key, values
  WHERE measure = 'influence' OR key[2]
  RETURN collect({population: key[0], leaning: key[1], values: values[0]}) AS groups
}
UNWIND [['bots', 'humans', [g IN groups WHERE g.population = 'Bot'], [g IN groups WHERE g.population = 'Human'], 1]]
  + COLLECT {
    UNWIND ['bots', 'users'] AS kind
    UNWIND tested AS side
    WITH kind, side, [g IN groups WHERE g.leaning IN sides AND (kind = 'users' OR g.population = 'Bot')] AS some
    RETURN [side + ' ' + kind, CASE size(sides) WHEN 2 THEN sides[0] ELSE "other sides'" END + ' ' + kind,
      [g IN some WHERE g.leaning = side], [g IN some WHERE g.leaning <> side], size(tested)]
  } AS pair
WITH measure, pair[0] AS groupA, pair[1] AS groupB,
  ripplegraph.compareAmong(reduce(all = [], g IN pair[2] | all + g.values),
    reduce(all = [], g IN pair[3] | all + g.values), /*$seed*/ 1, pair[4]) AS c
RETURN measure, groupA, groupB, c.sizeA AS sizeA, c.sizeB AS sizeB, c.meanA AS meanA, c.meanB AS meanB,
       c.ratio AS ratio, c.ratioLow AS ratioLow, c.ratioHigh AS ratioHigh, c.welchP AS welchP,
       c.mannWhitneyP AS mannWhitneyP, c.note AS note
