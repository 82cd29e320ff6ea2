// Polarization map
// Each cell's score, from -1 (the negative side is denser) to 1, over influence percentile (x) and
// botness rank (y), with the densities behind it.
// @param grid Cells along each axis
// @param seed Seeds the permutations that mark significant cells
// @param negative One side of the pair to draw; empty for the study's
// @param positive The other
CALL polarization.map({grid: /*$grid*/ 40, seed: /*$seed*/ 1, negative: nullIf(/*$negative*/ '', ''),
  positive: nullIf(/*$positive*/ '', '')})
