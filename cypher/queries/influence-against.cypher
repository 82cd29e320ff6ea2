// Influence against a simpler measure
// Correlations of influence with followers, or with the mean size of the cascades that a user started,
// and both as percentiles counted in hexagons. Users who lack the measure are left out.
// @param measure (followers|meanCascadeSize) The measure to set influence against
WITH /*$measure*/ 'followers' AS measure
CALL ripplegraph.tally('User', ['influence IS NOT NULL', measure + ' IS NOT NULL'], ['influence', measure])
YIELD key, values WHERE key = [true, true]
WITH values[0] AS xs, values[1] AS ys
UNWIND range(0, size(xs) - 1) AS k
WITH ripplegraph.association(xs[k], ys[k]) AS a
RETURN a.count AS users, a.pearson AS pearson, a.spearman AS spearman, a.radius AS radius,
       a.hexagons AS hexagons, a.xMargin AS xMargin, a.yMargin AS yMargin
