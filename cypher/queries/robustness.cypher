// Do the findings survive the choice of model?
// Each comparison of influence and of reach, under every preset and the store's own model. equalAudience
// compares only users with about as many followers. Intervals are 95%.
// @param seed Seeds the bootstrap
CALL influence.robustness({seed: /*$seed*/ 1})
