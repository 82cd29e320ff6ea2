// Do the findings survive the choice of model?
// Each comparison of influence and of reach, under every preset and the store's own model. ratio is meanA over
// meanB, so member for member; for reach, valueA and valueB are the groups' totals. equalAudience compares only
// users who are known to have about as many followers. Intervals are 95%.
// @param seed Seeds the intervals
CALL influence.robustness({seed: /*$seed*/ 1})
